// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: charlcd-diff <STREAMS
 *
 * In the guest: write each stream of streams.py to /dev/lcd204, on test board 0, and to the
 * kernel's /dev/lcd, on board 1, and compare the two models after each.
 */
#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "../viewer/state.h"

#define SIM	"/sys/kernel/debug/lcd204-sim/"

/* The input has the members up to @bytes, and then @size of those. */
struct stream {
	uint16_t cursor_is_astray;
	uint16_t size;
	unsigned char bytes[UINT16_MAX];
};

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
	if (stream->cursor_is_astray)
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
	for (const unsigned char *at = stream->bytes; at < stream->bytes + stream->size; at++)
		fprintf(stderr, *at < ' ' || *at > '~' || *at == '\\' ? "\\%03o" : "%c", *at);
	errx(1, "the models differ after that stream");
}

int main(void)
{
	int ours = open("/dev/lcd204", O_WRONLY | O_SYNC), theirs = open("/dev/lcd", O_WRONLY);
	static struct stream stream;

	if (ours < 0 || theirs < 0)
		errx(2, "both displays must be there");
	while (fread(&stream, offsetof(struct stream, bytes), 1, stdin)) {
		if (fread(stream.bytes, 1, stream.size, stdin) != stream.size)
			errx(2, "a stream is cut short");
		compare(ours, theirs, &stream);
	}
	return 0;
}
