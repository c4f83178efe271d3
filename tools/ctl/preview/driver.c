// SPDX-License-Identifier: GPL-2.0-only
/* What the preview has in place of the driver: the settings and clocks around its pure stages. */
#include "../../lib/sysfs.h"
#include "description.h"
#include "frame.h"
#include "parser.h"
#include "preview.h"

/* These are the driver's. */
#define MAX_COVERS	8
#define HOLD_MS		1000
#define FLASH_MS	150
#define TIMED_LIGHT_MS	4000

enum { ROWS, COLUMNS, FONT_ROM, DIALECT, BACKLIGHT, BRIGHTNESS, CONTRAST };

/* Each is a file, as in sysfs. It has one of @names or a number, below @limit. */
static struct setting {
	const char *name;
	const char *const *names;
	int limit;
	int value;
} settings[] = {
	[ROWS] = { "rows", NULL, 0, 0 },
	[COLUMNS] = { "columns", NULL, 0, 0 },
	[FONT_ROM] = { "font_rom", lcd204_rom_names, LCD204_ROM_COUNT, 0 },
	[DIALECT] = { "dialect", lcd204_dialect_names, LCD204_DIALECT_COUNT, LCD204_DIALECT_ANSI },
	[BACKLIGHT] = { "backlight", NULL, 2, 1 },
	[BRIGHTNESS] = { "brightness", NULL, 101, 100 },
	[CONTRAST] = { "contrast", NULL, 101, 100 - NORMAL_DUTY },
};

static const char *folder;
static struct lcd204_layout layout;
static struct lcd204_cell cells[LCD204_MAX_CELLS];
static struct lcd204_screen screen;
static struct lcd204_glyphs glyphs[LCD204_MAX_CONTROLLERS];
static struct lcd204_frame frames[LCD204_MAX_CONTROLLERS];
static struct lcd204_parser parsers[PREVIEW_FILES];
static int writer;

/* Each file has room for a cover. The one with the highest @rank is in front, and 0 is none. */
static struct cover {
	u64 rank;
	struct lcd204_screen screen;
	struct lcd204_cell cells[LCD204_MAX_CELLS];
} covers[PREVIEW_FILES];

static u64 holders;
static long long hold_end, flash_end, light_end;

/* The driver's own rules judge the size and the ROM, on a wiring that would suit any panel. */
void driver_init(const struct args *args)
{
	char wiring[] = "gpio_chip=preview,pin_rs=0,pin_en=1,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7";
	struct lcd204_description words = {};
	struct lcd204_config config;

	if (lcd204_description_parse(&words, wiring) ||
	    (args->size && lcd204_description_set(&words, LCD204_WORD_SIZE, args->size)) ||
	    (args->rom && lcd204_description_set(&words, LCD204_WORD_FONT_ROM, args->rom)))
		fail(STATUS_USAGE, "%s", words.text);
	if (lcd204_description_check(&words, &config) && config.layout.controllers > 1)
		lcd204_give(&words, LCD204_WORD_EN2, 2);
	if (lcd204_description_check(&words, &config))
		fail(STATUS_USAGE, "%s", words.text);
	layout = config.layout;
	settings[ROWS].value = layout.rows;
	settings[COLUMNS].value = layout.cols;
	settings[FONT_ROM].value = config.rom;
	lcd204_screen_init(&screen, cells, layout.rows, layout.cols);
}

static const char *spell(const struct setting *setting, int value)
{
	static char number[16];

	snprintf(number, sizeof(number), "%d", value);
	return setting->names ? setting->names[value] : number;
}

/* The file is replaced whole, so that no reader finds it empty. */
static void publish(struct setting *setting, int value)
{
	char path[PATH_MAX], spare[PATH_MAX];
	FILE *file;

	setting->value = value;
	snprintf(path, sizeof(path), "%s/%s", folder, setting->name);
	snprintf(spare, sizeof(spare), "%s/next", folder);
	file = fopen(spare, "we");
	checked(!file || fprintf(file, "%s\n", spell(setting, value)) < 0 || fclose(file) ?
		-1 : rename(spare, path), path);
}

void driver_publish(const char *settings_folder)
{
	folder = settings_folder;
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		publish(&settings[i], settings[i].value);
}

void driver_setting_changed(const char *name)
{
	int dialect = settings[DIALECT].value;
	char text[SYSFS_MAX];

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		if (strcmp(name, settings[i].name) || sysfs_read(folder, name, text) < 0)
			continue;
		for (int value = 0; value < settings[i].limit; value++)
			if (!strcmp(text, spell(&settings[i], value)))
				settings[i].value = value;
	}
	if (dialect != settings[DIALECT].value)
		lcd204_screen_reset_modes(&screen);
}

static const struct lcd204_screen *front(void)
{
	const struct cover *newest = covers;

	for (int i = 1; i < PREVIEW_FILES; i++)
		if (covers[i].rank > newest->rank)
			newest = &covers[i];
	return newest->rank ? &newest->screen : &screen;
}

static int set_cover(struct lcd204_ansi *ansi, bool on)
{
	struct cover *cover = &covers[writer];
	static u64 made;
	int others = 0;

	cover->rank = 0;
	ansi->cover = NULL;
	for (int i = 0; i < PREVIEW_FILES; i++)
		others += !!covers[i].rank;
	if (!on || others == MAX_COVERS)
		return on ? -EBUSY : 0;
	cover->rank = ++made;
	lcd204_screen_init_cover(&cover->screen, cover->cells, &screen);
	ansi->cover = &cover->screen;
	return 0;
}

static void render(void)
{
	for (int i = 0; i < layout.controllers; i++)
		lcd204_frame_render(&frames[i], &glyphs[i], front(), &layout, i,
				    settings[FONT_ROM].value);
}

static bool is_held(void)
{
	if (now_ms() >= hold_end)
		holders = 0;
	return holders;
}

static void set_hold(struct lcd204_ansi *ansi, bool on)
{
	if (!is_held() && on) {
		render();
		hold_end = now_ms() + HOLD_MS;
	}
	holders = on ? holders | BIT_ULL(writer) : holders & ~BIT_ULL(writer);
}

static void take_events(void)
{
	if (screen.brightness)
		publish(&settings[BRIGHTNESS], screen.brightness);
	screen.brightness = 0;
	if (screen.events & (LCD204_EVENT_LIGHT_ON | LCD204_EVENT_LIGHT_OFF))
		publish(&settings[BACKLIGHT], !!(screen.events & LCD204_EVENT_LIGHT_ON));
	if (screen.events & LCD204_EVENT_BELL)
		flash_end = now_ms() + FLASH_MS;
	if (screen.events & LCD204_EVENT_LIGHT_TIMED)
		light_end = now_ms() + TIMED_LIGHT_MS;
	screen.events = 0;
}

void driver_write(int file, const u8 *bytes, size_t count)
{
	writer = file;
	parsers[file].ansi.hold = set_hold;
	parsers[file].ansi.set_cover = set_cover;
	lcd204_parser_feed(&parsers[file], &screen, settings[DIALECT].value, bytes, count);
	take_events();
}

void driver_close(int file)
{
	writer = file;
	lcd204_parser_finish(&parsers[file], &screen, settings[DIALECT].value);
	take_events();
	set_hold(NULL, false);
	covers[file].rank = 0;
	parsers[file] = (struct lcd204_parser){};
}

size_t driver_read(u8 text[LCD204_DUMP_MAX])
{
	return lcd204_dump(front(), settings[FONT_ROM].value, text);
}

/* Show a controller's frame as the panel is wired to: rows 3 and 4 continue the first two. */
static void show_frame(struct panel *panel, int controller)
{
	const struct lcd204_frame *frame = &frames[controller];
	int rows = layout.rows / layout.controllers;

	for (int i = 0; i < LCD204_CGRAM_SIZE; i++)
		panel->cgram[controller * LCD204_SLOTS + i / CELL_HEIGHT][i % CELL_HEIGHT] =
			max(frame->cgram[i], 0);
	for (int i = 0; i < rows * layout.cols; i++) {
		int row = i / layout.cols, column = i % layout.cols;
		int index = row % layout.lines * lcd204_line_size(&layout) +
			    row / layout.lines * layout.buffer_width + column;

		row += controller * rows;
		panel->codes[row][column] = frame->ddram[index];
		if (frame->address == lcd204_ddram_address(&layout, index)) {
			panel->cursor_at[0] = row;
			panel->cursor_at[1] = column;
		}
	}
	panel->display = !!(frame->control & LCD204_CONTROL_DISPLAY);
	panel->cursor |= !!(frame->control & LCD204_CONTROL_CURSOR);
	panel->blink |= !!(frame->control & LCD204_CONTROL_BLINK);
}

long long driver_show(struct panel *panel)
{
	long long now = now_ms(), ends[] = { hold_end, flash_end, light_end }, next = NEVER;
	bool lit = (settings[BACKLIGHT].value || now < light_end) != (now < flash_end);

	memset(panel, 0, sizeof(*panel));
	panel->rows = layout.rows;
	panel->columns = layout.cols;
	panel->cursor_at[0] = -1;
	panel->backlight = lit * settings[BRIGHTNESS].value;
	panel->contrast_duty = 100 - settings[CONTRAST].value;
	panel->low = settings[FONT_ROM].value == LCD204_ROM_A02;
	for (int code = LCD204_FIRST_ROM_CODE; code <= 0xff; code++)
		panel->rom[code] = char_at(settings[FONT_ROM].value, code);
	if (!is_held())
		render();
	for (int i = 0; i < layout.controllers; i++)
		show_frame(panel, i);

	for (size_t i = 0; i < ARRAY_SIZE(ends); i++)
		if (ends[i] > now)
			next = min(next, ends[i]);
	return next;
}
