// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: a test pattern, and how to read it. */
#include "../rom-key.h"
#include "doctor.h"
#include "protocol.h"

/*
 * Each letter has DB6 and one of DB0 to DB4 set, and the small ones DB5 too.
 * So no two data lines carry the same bits, and any swap shows.
 */
#define LETTERS		"ABDHP abdhp"

/* Returns the ROM that the driver takes the display to have. */
static enum lcd204_rom assumed_rom(const struct display *display)
{
	for (enum lcd204_rom rom = 0; rom < LCD204_ROM_COUNT; rom++)
		if (sysfs_is(display->sysfs, "font_rom", lcd204_rom_names[rom]))
			return rom;
	fail(STATUS_UNSUPPORTED, "%s has a font ROM that this lcd204ctl does not know",
	     display->path);
}

/* Add one row of the pattern, with the text @key in the cells of the ROM's key. */
static void add_row(struct message *message, const struct display *display, int row,
		    const char *key)
{
	char cells[LCD204_MAX_COLS + 1], text[16] = LETTERS;
	int width = display->columns, at;

	if (row > 1)
		snprintf(text, sizeof(text), row == 2 ? "ROM" : "row %d", row);
	snprintf(cells, width + 1, "%-*s", width, text);
	if (row > 2)
		cells[width - 1] = '#';
	if (row != (display->rows > 1 ? 2 : 1) || width < ROM_KEY_CELLS) {
		message_add(message, "%s", cells);
		return;
	}
	at = row == 2 && width >= 4 + ROM_KEY_CELLS ? 4 : width - ROM_KEY_CELLS;
	message_add(message, "%.*s%s%s", at, cells, key, cells + at + ROM_KEY_CELLS);
}

/*
 * The ansi dialect cannot send the key's codes as they are. It is sent the characters that
 * the assumed ROM has there, which the driver turns into those codes.
 */
void pattern_compose(struct message *message, const struct display *display)
{
	const char *chars = rom_keys[assumed_rom(display)].chars;
	bool ansi = display_is_ansi(display);

	message_add(message, "\f");
	for (int row = 1; row <= display->rows; row++) {
		if (row > 1)
			message_add(message, ansi ? "\033[%dH" : "\n", row);
		add_row(message, display, row, ansi ? chars : ROM_KEY_CODES);
	}
}

static void explain_wiring(void)
{
	/* Instructions cross the same lines, so most swaps never turn the display on. */
	puts("\nIf it shows nothing, or rows of blocks: turn the contrast up and down, then check\n"
	     "RS, E, R/W (to ground, unless it is on a GPIO) and the order of the data lines.\n\n"
	     "If it shows something else, two data lines are swapped. Wait ten seconds for the\n"
	     "driver to rewrite the display, then look for:\n"
	     "    BADHP                           DB0 and DB1\n"
	     "    a#%)1                           DB0 and DB6\n"
	     "    #b&*2                           DB1 and DB6\n"
	     "    one symbol in place of blanks   DB4 and DB5\n"
	     "    a few stray characters          DB7 and one of DB0, DB1 and DB6");
}

static void explain_native(const struct display *display)
{
	puts("\nIf it shows nothing, check that the word controller names the LCD's chip.");
	if (is_described_with(display, "controller=st7032")) {
		printf("If it is faint, or all blocks: lcd204ctl -d %s contrast LEVEL\n",
		       display_name(display));
		if (is_described_with(display, "supply=5v"))
			return;
		puts("Its booster is on, for a supply of 3.3 V. That can damage one on 5 V:");
		advise_set(display, "supply=5v");
	} else if (is_described_with(display, "controller=us2066") &&
		   !is_described_with(display, "segments_sequential")) {
		puts("If its characters are scrambled, as on Newhaven's NHD-0216:");
		advise_set(display, "segments_sequential");
	} else if (is_described_with(display, "controller=aip31068") &&
		   !is_described_with(display, "board=")) {
		puts("If its backlight is dark, look its print up in docs/backpack.md, then:");
		advise_set(display, "board=NAME");
	}
}

void pattern_explain(const struct display *display)
{
	enum lcd204_rom assumed = assumed_rom(display);
	int bus, address;

	report_ok("the test pattern is sent. The display should show:\n");
	for (int row = 1; row <= display->rows; row++) {
		struct message cells = {};

		add_row(&cells, display, row, rom_keys[assumed].chars);
		printf("    [%s]\n", cells.bytes);
	}
	if (is_backpack(display))
		puts("\nIf it shows nothing, or rows of blocks: turn the backpack's potentiometer\n"
		     "from end to end, then check the pin map.");
	else if (find_client(display, &bus, &address))
		explain_native(display);
	else
		explain_wiring();
	if (display->rows * display->columns > LCD204_DDRAM_SIZE)
		puts("\nIf only two rows are right, check the other half's E; if the halves have\n"
		     "changed places, so have the two E lines.");
	if (display->rows == 1) {
		puts("\nIf the right half stays blank:");
		advise_set(display, "split_row");
	}
	puts("\nThe two odd characters tell the font ROM:");
	for (enum lcd204_rom rom = 0; rom < LCD204_ROM_COUNT; rom++)
		printf("    %-8s%s  %s\n", lcd204_rom_names[rom], rom_keys[rom].chars,
		       rom_keys[rom].looks);
	printf("If yours is not %s:\n", lcd204_rom_names[assumed]);
	advise_set(display, "font_rom=NAME");
}
