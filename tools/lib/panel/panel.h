/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel shows, and the ways to draw that. The preview and the tests' viewer use this. */
#ifndef PANEL_H
#define PANEL_H

#include <stdio.h>

#include "../../../driver/bus/protocol.h"
#include "../../../driver/terminal/screen.h"
#include "../shapes.h"

#define NORMAL_DUTY	15
#define PICTURE_COLOURS	16

/* Most members are the controller's RAM and registers. Rows and columns count from 0. */
struct panel {
	int rows;
	int columns;
	int codes[LCD204_MAX_ROWS][LCD204_MAX_COLS];
	int cgram[LCD204_MAX_CONTROLLERS * LCD204_SLOTS][CELL_HEIGHT];
	int display;
	int cursor;
	int blink;
	int cursor_at[2];	/* row and column, or -1 */
	int backlight;		/* 0 to 100 */
	int contrast_duty;	/* 0 to 100, lower is stronger; or -1 */
	unsigned int rom[256];	/* the character at each code of the font ROM */
	bool low;		/* the ROM's letters stand on the cursor's row */
};

/* Rows of # and ., top first and a space apart; blank rows at the bottom are left off. */
struct drawing {
	unsigned int ch;
	const char *art;
};

/* The list ends with a zero entry. */
extern const struct drawing drawings[];

/* Returns the character at a @code of @rom, as far as the driver knows or uses it; or U+FFFD. */
unsigned int char_at(enum lcd204_rom rom, uint8_t code);

/* Get the dots that a ROM has for @ch. One that is not known is drawn as a crossed box. */
void char_dots(unsigned int ch, bool low, uint8_t dots[CELL_HEIGHT]);

/* Get the dots of one cell, with the cursor, and the blinking block in its dark phase. */
void panel_dots(const struct panel *panel, int row, int column, uint8_t dots[CELL_HEIGHT]);

void panel_print_text(const struct panel *panel, FILE *out);

/* Print the largest drawing that fits in @width by @height characters, and return its height. */
int panel_print(const struct panel *panel, FILE *out, int width, int height, bool colour);

/* The colours of a yellow-green module, as 0xRRGGBB. */
struct look {
	uint32_t glass;
	uint32_t off;	/* a dot that is not driven */
	uint32_t on;
};

uint32_t look_mix(uint32_t from, uint32_t to, int percent);
struct look look_of(int backlight, int contrast_duty);

struct picture {
	unsigned int width;
	unsigned int height;
	uint32_t palette[PICTURE_COLOURS];	/* 0xRRGGBB */
	uint8_t *pixels;
};

/* All of these exit with a message on failure. A new picture is all colour 0. */
void picture_init(struct picture *picture, unsigned int width, unsigned int height);
void picture_fill(struct picture *picture, unsigned int x, unsigned int y,
		  unsigned int width, unsigned int height, unsigned int colour);

/* This needs png.c and libpng, which lcd204ctl is built without. */
void picture_save(const struct picture *picture, const char *path);

/* Make a picture of a whole module. The caller frees its pixels. */
void panel_paint(const struct panel *panel, struct picture *picture);

#endif
