/* SPDX-License-Identifier: GPL-2.0-only */
/* The whole font, in arrays that a code point indexes. */
#ifndef FONT_SOURCE_H
#define FONT_SOURCE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define CHARS		0x20000
#define GLYPH_ROWS	8
#define GLYPH_COLUMNS	5
#define LEFT_DOT	(1 << (GLYPH_COLUMNS - 1))
#define ROMS		6
#define MAX_PAIRS	2048

/* In all of these, 0 means that there is no entry. */
struct source_rom {
	const char *name;
	const char *other_name;			/* of a second ROM that these tables serve */
	uint16_t chars[256];
	uint32_t code[CHARS];
	uint32_t near[CHARS];
};

struct source_pair {
	uint16_t mark;
	uint16_t base;
	uint16_t result;
};

struct source {
	struct source_rom roms[ROMS];
	uint32_t drawn[CHARS];
	uint8_t rows[CHARS][GLYPH_ROWS];
	uint32_t alike[CHARS];
	uint32_t plain[CHARS];
	uint32_t stand_in[CHARS];
	struct source_pair pairs[MAX_PAIRS];	/* by mark, then base */
	unsigned int pair_count;
};

extern struct source source;

/* Open that file, or exit. */
FILE *source_open(const char *directory, const char *name);

/* Read font/. If a source is wrong, this exits with a message that names the file and line. */
void source_read(const char *directory);

/* Then add the pairs, plain forms and look-alikes that follow from Unicode's files there. */
void source_derive(const char *directory);

#endif
