// SPDX-License-Identifier: GPL-2.0-only
/*
 * The libFuzzer target. An input is three bytes that choose the display, then
 * what is written to it. Among that, COMMAND and the byte after it stand for
 * all else that can happen to a display; see enum command.
 */
#include <assert.h>
#include <locale.h>
#include <stddef.h>
#include <string.h>

#include "display.h"
#include "terminal/parser.h"

#define HEADER		3
#define COMMAND		0xf8	/* no part of UTF-8 */
#define WRITERS		3

/* The low three bits of the byte. The rest is the argument. */
enum command {
	FLUSH,
	CHOOSE_WRITER,
	REOPEN,
	OTHER_DIALECT,
	CHOOSE_ROM,
	GARBLE,
	WRITE_COMMAND_BYTE,
	FLUSH_TOO,
};

struct page {
	struct lcd204_screen screen;
	struct lcd204_cell cells[80];
};

struct writer {
	struct lcd204_parser parser;
	struct page cover;
	const struct lcd204_screen *shared;
};

struct terminal {
	struct page shared;
	struct writer writers[WRITERS];
};

/* @whole gets each write as it is, and @split a byte at a time. They must agree. */
struct run {
	struct terminal whole;
	struct terminal split;
	enum lcd204_dialect dialect;
	unsigned int writer;
	struct display display;
};

static int set_cover(struct lcd204_ansi *ansi, bool on)
{
	struct writer *writer = (void *)((char *)ansi - offsetof(struct writer, parser.ansi));

	ansi->cover = on ? &writer->cover.screen : NULL;
	if (on)
		lcd204_screen_init_cover(ansi->cover, writer->cover.cells, writer->shared);
	return 0;
}

static void open_writer(struct terminal *terminal, unsigned int index)
{
	terminal->writers[index] = (struct writer){
		.parser.ansi.set_cover = set_cover,
		.shared = &terminal->shared.screen,
	};
}

static void start_terminal(struct terminal *terminal, const struct sim_glass *glass)
{
	lcd204_screen_init(&terminal->shared.screen, terminal->shared.cells, glass->rows,
			   glass->columns);
	for (unsigned int i = 0; i < WRITERS; i++)
		open_writer(terminal, i);
}

/* Returns the screen that the chosen writer draws on. */
static struct lcd204_screen *canvas(const struct run *run, struct terminal *terminal)
{
	return terminal->writers[run->writer].parser.ansi.cover ?: &terminal->shared.screen;
}

static void start(struct run *run, const u8 header[HEADER])
{
	struct sim_glass glass = { .rows = 4 - header[0] % 4 };
	int widest = 80 / (glass.rows > 2 ? 4 : glass.rows);

	glass.columns = widest - header[1] % widest;
	if (glass.rows > 2)
		glass.fold = glass.columns + header[2] % (41 - 2 * glass.columns);

	memset(run, 0, sizeof(*run));
	start_terminal(&run->whole, &glass);
	start_terminal(&run->split, &glass);
	display_init(&run->display, &glass, header[0] & 0x04);
	run->dialect = header[0] & 0x08 ? LCD204_DIALECT_CHARLCD : LCD204_DIALECT_ANSI;
	run->display.rom = (header[0] >> 4) % LCD204_ROM_COUNT;
}

static void feed(struct run *run, struct terminal *terminal, const u8 *bytes, size_t count)
{
	lcd204_parser_feed(&terminal->writers[run->writer].parser, &terminal->shared.screen,
			   run->dialect, bytes, count);
}

static bool look_alike(const struct page *a, const struct page *b)
{
	struct lcd204_screen screen;

	memcpy(&screen, &a->screen, sizeof(screen));
	screen.cells = b->screen.cells;
	return !memcmp(&screen, &b->screen, sizeof(screen)) &&
	       !memcmp(a->cells, b->cells, sizeof(a->cells));
}

static void write_bytes(struct run *run, const u8 *bytes, size_t count)
{
	struct page *shared = &run->split.shared, before;
	bool covered;
	size_t i;

	if (count)
		feed(run, &run->whole, bytes, count);
	for (i = 0; i < count; i++) {
		covered = canvas(run, &run->split) != &shared->screen;
		if (covered)
			memcpy(&before, shared, sizeof(before));
		feed(run, &run->split, bytes + i, 1);
		judge_screen(canvas(run, &run->split));
		if (covered) {
			/* Nothing but events and the light gets through a cover. */
			before.screen.events = shared->screen.events;
			before.screen.brightness = shared->screen.brightness;
			assert(look_alike(&before, shared));
		}
	}
	assert(look_alike(&run->whole.shared, shared));
	assert(!memcmp(canvas(run, &run->whole)->cells, canvas(run, &run->split)->cells,
		       sizeof(shared->cells)));
	assert(shared->screen.brightness <= 100);
}

static void reopen(struct run *run, struct terminal *terminal)
{
	struct page before;

	/* The driver sends no frame unless it is told of a change. */
	memcpy(&before, &terminal->shared, sizeof(before));
	if (!lcd204_parser_finish(&terminal->writers[run->writer].parser, &terminal->shared.screen,
				  run->dialect))
		assert(look_alike(&before, &terminal->shared));
	open_writer(terminal, run->writer);
}

static void obey(struct run *run, enum command command, unsigned int argument)
{
	switch (command) {
	case FLUSH:
	case FLUSH_TOO:
		display_flush(&run->display, canvas(run, &run->whole));
		judge_glass(&run->display, canvas(run, &run->whole));
		break;
	case CHOOSE_WRITER:
		run->writer = argument % WRITERS;
		break;
	case REOPEN:
		reopen(run, &run->whole);
		reopen(run, &run->split);
		break;
	case OTHER_DIALECT:
		run->dialect = (run->dialect + 1) % LCD204_DIALECT_COUNT;
		lcd204_screen_reset_modes(&run->whole.shared.screen);
		lcd204_screen_reset_modes(&run->split.shared.screen);
		break;
	case CHOOSE_ROM:
		run->display.rom = argument % LCD204_ROM_COUNT;
		break;
	case GARBLE:
		display_garble(&run->display);
		break;
	case WRITE_COMMAND_BYTE:
		write_bytes(run, &(u8){ COMMAND }, 1);
		break;
	}
}

/* build_fuzzer gives these two the names that libFuzzer calls. */
int fuzz_begin(int *argc, char ***argv)
{
	const char *locale = setlocale(LC_CTYPE, "C.UTF-8");

	assert(locale);
	return 0;
}

int fuzz_one(const u8 *input, size_t size)
{
	const u8 *end = input + size, *command;
	struct run run;

	if (size < HEADER)
		return 0;

	start(&run, input);
	input += HEADER;
	while ((command = memchr(input, COMMAND, end - input)) && command + 1 < end) {
		write_bytes(&run, input, command - input);
		obey(&run, command[1] & 7, command[1] >> 3);
		input = command + 2;
	}
	write_bytes(&run, input, end - input);

	for (run.writer = 0; run.writer < WRITERS; run.writer++)
		obey(&run, REOPEN, 0);
	display_flush(&run.display, &run.whole.shared.screen);
	judge_glass(&run.display, &run.whole.shared.screen);
	judge_dump(&run.whole.shared.screen, run.display.rom);
	return 0;
}
