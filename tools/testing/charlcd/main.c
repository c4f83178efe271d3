// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: charlcd-diff COLUMNS ROWS COUNT
 *
 * In the guest: write COUNT seeded streams to /dev/lcd204, on test board 0, and to the
 * kernel's /dev/lcd, on board 1, and compare the two models after each. The streams steer
 * clear of the cases in which the drivers differ, all of which docs/charlcd.md lists, and
 * of the timed backlight, which would make the result depend on the clock.
 */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../viewer/state.h"

#define STEPS	12
#define COMMAND	"\033[L"
#define SIM	"/sys/kernel/debug/lcd204-sim/"

/* @x is the cursor's column, or @columns after a full row. It lasts from stream to stream. */
struct stream {
	int columns;
	int rows;
	int x;
	ssize_t size;
	char bytes[1024];
};

static int below(int limit)
{
	return lrand48() % limit;
}

static void add_byte(struct stream *stream, char byte)
{
	stream->bytes[stream->size++] = byte;
}

static void add(struct stream *stream, const char *text)
{
	while (*text)
		add_byte(stream, *text++);
}

static void add_command(struct stream *stream, char letter)
{
	add(stream, COMMAND);
	add_byte(stream, letter);
}

static void step_right(struct stream *stream)
{
	stream->x += stream->x < stream->columns;
}

static void add_text(struct stream *stream, int count)
{
	while (count--) {
		char byte = below(3) ? ' ' + below(95) : below(below(2) ? 16 : 256);

		add_byte(stream, byte && strchr("\b\n\f\r\033", byte) ? '\t' : byte);
		step_right(stream);
	}
}

static void add_glyph(struct stream *stream, int glyph, int digits)
{
	add_command(stream, 'G');
	add_byte(stream, '0' + glyph);
	while (digits--)
		add_byte(stream, "0123456789abcdefABCDEF"[below(22)]);
	add_byte(stream, ';');
}

static void add_move(struct stream *stream)
{
	int parts = 1 + below(3);
	char part[16];

	add(stream, COMMAND);
	while (parts--) {
		if (below(2)) {
			stream->x = below(stream->columns + 1);
			sprintf(part, "x%0*d", 1 + below(3), stream->x);
		} else {
			sprintf(part, "y%d", below(stream->rows == 4 ? 10 : stream->rows));
		}
		add(stream, part);
	}
	add_byte(stream, ';');
}

/* Whether hd44780 may have lost track of the display's cursor. */
static bool cursor_is_astray(const struct stream *stream)
{
	return stream->x == stream->columns && stream->rows <= 2 && stream->columns < 40;
}

static void add_step_left(struct stream *stream)
{
	if (cursor_is_astray(stream))
		return;

	if (stream->x && below(2))
		add_byte(stream, '\b');
	else
		add_command(stream, 'l');
	stream->x -= stream->x > 0;
}

static void add_nonsense(struct stream *stream)
{
	static const char * const harmless[] = {
		COMMAND "x;", COMMAND "xy1;", COMMAND "y1z;", COMMAND "x-1;", COMMAND "G;",
		COMMAND "f", COMMAND "N", "\033[1mswallowed\f\033[2Jup to h",
	};

	add(stream, harmless[below(sizeof(harmless) / sizeof(*harmless))]);
}

static void add_to_column_0(struct stream *stream)
{
	static const char * const ways[] = {
		"\n", "\n", "\n", "\n", "\n", "\r", "\r", "\033[H", "\033[H",
		"\033[5;5Hlost\n", COMMAND "Q\n", COMMAND "x3\n", "\033\n",
	};
	static const char * const clears[] = { "\f", "\033[2J", "\033[H" COMMAND "I" };

	if (below(10))
		add(stream, ways[below(sizeof(ways) / sizeof(*ways))]);
	else
		add(stream, clears[below(sizeof(clears) / sizeof(*clears))]);
	stream->x = 0;
}

static void add_step(struct stream *stream)
{
	int roll = below(100);

	if (roll < 30) {
		add_text(stream, 1 + below(roll < 6 ? stream->columns + 4 : 4));
	} else if (roll < 46) {
		add_to_column_0(stream);
	} else if (roll < 56) {
		add_move(stream);
	} else if (roll < 66) {
		add_step_left(stream);
	} else if (roll < 71) {
		add_command(stream, 'r');
		step_right(stream);
	} else if (roll < 75) {
		add_glyph(stream, below(10), below(2) ? 16 : below(19));
	} else if (roll < 79) {
		add_nonsense(stream);
	} else {
		static const char letters[] = "DDDDDdCCcBb+-LLRRkk";

		add_command(stream, letters[below(sizeof(letters) - 1)]);
	}
}

/* Read what can be seen of a model: a slot counts only if a cell shows it, and by its five dots. */
static void look(struct panel *panel, const char *path, const struct stream *stream)
{
	bool shown[LCD204_SLOTS] = { };

	state_read(panel, path);
	for (int i = 0; i < panel->rows * panel->columns; i++) {
		int code = panel->codes[i / panel->columns][i % panel->columns];

		shown[code % LCD204_SLOTS] |= code < LCD204_FIRST_ROM_CODE;
	}
	for (int slot = 0; slot < LCD204_SLOTS; slot++)
		for (int y = 0; y < CELL_HEIGHT; y++)
			panel->cgram[slot][y] &= shown[slot] ? 0x1f : 0;
	if (cursor_is_astray(stream))
		memset(panel->cursor_at, 0, sizeof(panel->cursor_at));
}

static void compare(int ours, int theirs, const struct stream *stream)
{
	static struct panel seen[2];

	if (write(ours, stream->bytes, stream->size) != stream->size ||
	    write(theirs, stream->bytes, stream->size) != stream->size)
		err(2, "write");
	look(&seen[0], SIM "0/state", stream);
	look(&seen[1], SIM "1/state", stream);
	if (!memcmp(&seen[0], &seen[1], offsetof(struct panel, contrast_duty)))
		return;
	for (int i = 0; i < stream->size; i++) {
		unsigned char byte = stream->bytes[i];

		fprintf(stderr, byte < ' ' || byte > '~' || byte == '\\' ? "\\%03o" : "%c", byte);
	}
	errx(1, "the models differ after that stream");
}

int main(int argc, char **argv)
{
	int ours = open("/dev/lcd204", O_WRONLY | O_SYNC), theirs = open("/dev/lcd", O_WRONLY);
	struct stream stream = { };

	if (argc != 4 || ours < 0 || theirs < 0)
		errx(2, "usage: charlcd-diff COLUMNS ROWS COUNT, with both displays there");
	stream.columns = atoi(argv[1]);
	stream.rows = atoi(argv[2]);
	srand48(stream.columns * stream.rows + stream.rows);

	/* The first stream puts either driver in the same state, whatever it was in. */
	add(&stream, "\033[H" COMMAND "I");
	for (int glyph = 0; glyph < LCD204_SLOTS; glyph++)
		add_glyph(&stream, glyph, 16);
	for (long count = atol(argv[3]); count >= 0; count--) {
		compare(ours, theirs, &stream);
		stream.size = 0;
		for (int i = 0; i < STEPS; i++)
			add_step(&stream);
	}
	return 0;
}
