// SPDX-License-Identifier: GPL-2.0-only
/* Recording the preview as a GIF that loops. A frame has only the part that has changed. */
#include "preview.h"

#define PIXEL_BITS	4
#define CLEAR_CODE	PICTURE_COLOURS
#define END_CODE	(CLEAR_CODE + 1)
#define CODES		4096

/* Viewers slow down any frame that is shorter than this, so such a one is left out. */
#define SHORTEST_MS	20
#define LAST_MS		1000

static const char *name;
static FILE *out;

/* A frame is written when it ends, because its header says how long it lasts. */
static struct picture written, pending;
static long long pending_since;

/* Codes are packed from the lowest bit up, in blocks that each start with their length. */
struct packer {
	unsigned int bits;
	int count;
	u8 block[256];
};

static void put_16(int number)
{
	fputc(number & 0xff, out);
	fputc(number >> 8, out);
}

static void put_block(struct packer *packer)
{
	fwrite(packer->block, 1, packer->block[0] + 1, out);
	packer->block[0] = 0;
}

/* A code has as many bits as the highest one so far needs. */
static void put_code(struct packer *packer, int code, int highest)
{
	packer->bits |= code << packer->count;
	for (; highest; highest >>= 1)
		packer->count++;
	for (; packer->count >= 8; packer->count -= 8, packer->bits >>= 8) {
		if (packer->block[0] == 0xff)
			put_block(packer);
		packer->block[++packer->block[0]] = packer->bits;
	}
}

/* This is LZW: longer[A][B] is the code for the pixels of code A, followed by pixel B. */
static void put_pixels(const u8 *pixels, int width, int height)
{
	static u16 longer[CODES][PICTURE_COLOURS];
	int highest = END_CODE, code = *pixels;
	struct packer packer = {};

	fputc(PIXEL_BITS, out);
	put_code(&packer, CLEAR_CODE, highest);
	for (int i = 1; i < width * height; i++) {
		u8 pixel = pixels[i / width * pending.width + i % width];

		if (highest == END_CODE)
			memset(longer, 0, sizeof(longer));
		if (longer[code][pixel]) {
			code = longer[code][pixel];
			continue;
		}
		put_code(&packer, code, highest);
		longer[code][pixel] = ++highest;
		code = pixel;
		if (highest == CODES - 1) {
			put_code(&packer, CLEAR_CODE, highest);
			highest = END_CODE;
		}
	}
	put_code(&packer, code, highest);
	put_code(&packer, END_CODE, highest + 1);
	/* Seven more bits push the last ones out, and an empty block ends the frame. */
	put_code(&packer, 0, 0x7f);
	put_block(&packer);
	put_block(&packer);
}

static void put_frame(long long ms)
{
	bool whole = !written.pixels ||
		     memcmp(written.palette, pending.palette, sizeof(pending.palette));
	int width = pending.width, height = pending.height;
	int left = width - 1, top = height - 1, right = 0, bottom = 0;

	for (int i = 0; i < width * height; i++) {
		if (whole || written.pixels[i] != pending.pixels[i]) {
			left = min(left, i % width);
			right = max(right, i % width);
			top = min(top, i / width);
			bottom = i / width;
		}
	}
	right = max(right, left);
	bottom = max(bottom, top);
	if (!written.pixels) {
		fputs("GIF89a", out);
		put_16(pending.width);
		put_16(pending.height);
		/* There is no common palette, and an extension asks for an endless loop. */
		fwrite("\x70\0\0\x21\xff\x0bNETSCAPE2.0\x03\x01\0\0\0", 1, 22, out);
	}
	/* An extension keeps the frame under the next one, and gives its time in hundredths. */
	fputs("\x21\xf9\x04\x04", out);
	put_16(min(ms / 10, U16_MAX));
	fwrite("\0\0\x2c", 1, 3, out);
	put_16(left);
	put_16(top);
	put_16(right + 1 - left);
	put_16(bottom + 1 - top);
	fputc(0x80 | (PIXEL_BITS - 1), out);
	for (int i = 0; i < 3 * PICTURE_COLOURS; i++)
		fputc(pending.palette[i / 3] >> (16 - i % 3 * 8) & 0xff, out);
	put_pixels(pending.pixels + top * width + left, right + 1 - left, bottom + 1 - top);

	free(written.pixels);
	written = pending;
	pending.pixels = NULL;
}

void gif_start(const char *path)
{
	name = path;
	out = fopen(path, "we");
	if (!out)
		fail(STATUS_USAGE, "%s: %s", path, strerror(errno));
}

void gif_update(const struct panel *panel)
{
	long long now = now_ms();
	static int updates;

	/* The first picture is the blank display from before the command has drawn anything. */
	if (++updates > 2 && now - pending_since >= SHORTEST_MS)
		put_frame(now - pending_since);
	free(pending.pixels);
	panel_paint(panel, &pending);
	pending_since = now;
}

void gif_end(void)
{
	put_frame(max(now_ms() - pending_since, LAST_MS));
	fputc(';', out);
	checked(ferror(out) ? -1 : fclose(out), name);
}
