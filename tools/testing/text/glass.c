// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: glass FONT_DIRECTORY DECOMPOSED
 *
 * In the guest: on each ROM, write every entry of the sources to /dev/lcd204, a screenful
 * at a time, and check the model's RAM and the text read back against the sources.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../viewer/state.h"
#include "../../lib/unicode.h"
#include "../../font/source.h"

#define DEVICE		"/dev/lcd204"
#define STATE		"/sys/kernel/debug/lcd204-sim/0/state"
#define SYS		"/sys/class/misc/lcd204/"
#define COLUMNS		20
#define CELLS		(4 * COLUMNS)
#define OWN_BASE	0xe000
#define ESCAPE		0x1b
#define IN_CGRAM	(-1)

struct cell {
	unsigned int ch;	/* what read() should give */
	int code;		/* what the glass should hold, or IN_CGRAM */
	const uint8_t *dots;
};

static const uint8_t own_dots[LCD204_SLOTS][GLYPH_ROWS] = {
	{ 1 }, { 2 }, { 3 }, { 4 }, { 5 }, { 6 }, { 7 }, { 8 },
};

static const struct source *source;
static const struct source_rom *rom;
static unsigned int checked, faults;
static bool crowded;

static struct {
	char text[CELLS * 8 + 2];
	struct cell cells[CELLS];
	unsigned int count;
	unsigned int slots;
} page = { .text = "\f" };

static unsigned int look_up(const uint32_t *table, unsigned int ch)
{
	return ch ? table[ch] ?: look_up(table, source->alike[ch]) : 0;
}

static unsigned int plain_code(unsigned int ch)
{
	return ch ? rom->code[ch] ?: plain_code(source->plain[ch] ?: source->alike[ch]) : 0;
}

static unsigned int false_code(unsigned int ch)
{
	unsigned int next = source->stand_in[ch] ?: source->plain[ch] ?: source->alike[ch];

	return next ? look_up(rom->code, next) ?: rom->near[next] ?: false_code(next) : '?';
}

static unsigned int stand_in(unsigned int ch)
{
	return look_up(rom->near, ch) ?: plain_code(ch) ?: false_code(ch);
}

static struct cell expected(unsigned int ch)
{
	unsigned int drawn = ch;

	while (drawn && !source->drawn[drawn])
		drawn = source->alike[drawn];
	if (look_up(rom->code, ch))
		return (struct cell){ ch, look_up(rom->code, ch), NULL };
	if (drawn && !crowded)
		return (struct cell){ ch, IN_CGRAM, source->rows[drawn] };
	return (struct cell){ ch, stand_in(ch), NULL };
}

static bool holds(const struct panel *state, int code, const struct cell *cell)
{
	if (cell->code != IN_CGRAM)
		return code == cell->code;
	if (code >= LCD204_FIRST_ROM_CODE)
		return false;
	for (int y = 0; y < GLYPH_ROWS; y++)
		if (state->cgram[code % LCD204_SLOTS][y] != cell->dots[y])
			return false;
	return true;
}

static void send(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_SYNC);

	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text) || close(fd))
		err(1, "%s", path);
}

static void read_back(char *text, size_t size)
{
	int fd = open(DEVICE, O_RDONLY);
	ssize_t length = read(fd, text, size - 1);

	if (length <= 0)
		err(1, DEVICE);
	text[length] = '\0';
	close(fd);
}

static void check_page(void)
{
	char text[1024], *at = text;
	struct panel state;

	send(DEVICE, page.text);
	state_read(&state, STATE);
	read_back(text, sizeof(text));
	for (unsigned int i = 0; i < page.count; i++, checked++) {
		const struct cell *cell = &page.cells[i];
		int code = state.codes[i / COLUMNS][i % COLUMNS];
		unsigned int ch;
		size_t length;

		at += *at == '\n';
		ch = utf8_decode(at, &length);
		at += length;
		if (ch == cell->ch && holds(&state, code, cell))
			continue;
		printf("%s%s: U+%04X %s reads as U+%04X, and shows as code %d for %d\n",
		       rom->name, crowded ? ", crowded" : "", cell->ch, UTF8(cell->ch), ch, code,
		       cell->code);
		faults++;
	}
	memset(&page, 0, sizeof(page));
	page.text[0] = '\f';
}

static void append(const char *text, struct cell cell)
{
	strcat(page.text, text);
	page.cells[page.count++] = cell;
	page.slots += cell.code == IN_CGRAM;
}

/* On a crowded page, own glyphs have taken every slot. */
static void add(const char *text, struct cell cell)
{
	if (page.count == CELLS || (cell.code == IN_CGRAM && page.slots == LCD204_SLOTS))
		check_page();
	for (unsigned int n = page.count; crowded && n < LCD204_SLOTS; n++)
		append(UTF8(OWN_BASE + n), (struct cell){ OWN_BASE + n, IN_CGRAM, own_dots[n] });
	append(text, cell);
}

static bool has_entry(unsigned int ch)
{
	for (int i = 0; i < ROMS; i++)
		if (source->roms[i].code[ch] || source->roms[i].near[ch])
			return true;
	return source->drawn[ch] || source->alike[ch] || source->plain[ch] || source->stand_in[ch];
}

static void write_entries(void)
{
	for (unsigned int ch = 0; ch < CHARS; ch++)
		if (has_entry(ch))
			add(UTF8(ch), expected(ch));
}

static void write_pairs(void)
{
	for (unsigned int i = 0; i < source->pair_count; i++) {
		const struct source_pair *pair = &source->pairs[i];
		char text[16];

		snprintf(text, sizeof(text), "%s%s", UTF8(pair->base), UTF8(pair->mark));
		add(text, expected(pair->result));
	}
}

/* The charlcd dialect does not wrap, so a page is one row. */
static void write_codes(void)
{
	for (unsigned int code = LCD204_FIRST_ROM_CODE; code <= 0xff; code++) {
		const char text[] = { code, '\0' };

		if (page.count == COLUMNS)
			check_page();
		if (code != ESCAPE)
			append(text, (struct cell){ rom->chars[code] ?: 0xfffd, code, NULL });
	}
}

static void on_every_rom(void (*write_all)(void))
{
	for (rom = source->roms; rom < source->roms + ROMS; rom++) {
		send(SYS "font_rom", rom->name);
		checked = 0;
		write_all();
		check_page();
		if (checked < 200)
			errx(2, "only %u cells were checked on ROM %s", checked, rom->name);
	}
}

int main(int argc, char **argv)
{
	char text[64];

	if (argc != 3)
		errx(2, "usage: glass FONT_DIRECTORY DECOMPOSED");
	source = source_read(argv[1], argv[2]);
	on_every_rom(write_entries);
	on_every_rom(write_pairs);

	for (int n = 0; n < LCD204_SLOTS; n++) {
		snprintf(text, sizeof(text), "\033]204;glyph;%d;%02x%014d\a", n, own_dots[n][0], 0);
		send(DEVICE, text);
	}
	crowded = true;
	on_every_rom(write_entries);

	send(SYS "dialect", "charlcd");
	on_every_rom(write_codes);
	return faults != 0;
}
