// SPDX-License-Identifier: GPL-2.0-only
/* A picture of a module: board, bezel, glass and dots. */
#include "panel.h"

/* Sizes in pixels. */
#define DOT		6	/* from one dot to the next */
#define BOARD_X		36	/* how much of the board shows beside the bezel */
#define BOARD_Y		30
#define BEZEL_WIDTH	20
#define MARGIN		20	/* of glass around the cells */
#define PINS		16
#define PIN_PITCH	22

enum colour { BOARD, COPPER, HOLE, BEZEL, BEZEL_EDGE, SHADE, HALF_SHADE, GLASS, DOT_OFF, DOT_ON };

static void fill_inset(struct picture *picture, unsigned int inset, enum colour colour)
{
	unsigned int x = BOARD_X + inset, y = BOARD_Y + inset;

	picture_fill(picture, x, y, picture->width - 2 * x, picture->height - 2 * y, colour);
}

static void draw_pad(struct picture *picture, int centre_x, int centre_y, int outer, int inner)
{
	for (int y = -outer; y <= outer; y++)
		for (int x = -outer; x <= outer; x++)
			if (x * x + y * y < outer * outer)
				picture_fill(picture, centre_x + x, centre_y + y, 1, 1,
					     x * x + y * y < inner * inner ? HOLE : COPPER);
}

static void draw_housing(struct picture *picture)
{
	int right = picture->width - BOARD_X / 2, bottom = picture->height - BOARD_X / 2;

	for (int corner = 0; corner < 4; corner++)
		draw_pad(picture, corner & 1 ? right : BOARD_X / 2,
			 corner & 2 ? bottom : BOARD_X / 2, 13, 9);
	for (int pin = 0, x = 2 * BOARD_X; pin < PINS && x < right - BOARD_X; pin++, x += PIN_PITCH)
		draw_pad(picture, x, BOARD_Y / 2, 8, 4);
	fill_inset(picture, 0, BEZEL_EDGE);
	fill_inset(picture, 2, BEZEL);
	fill_inset(picture, BEZEL_WIDTH, SHADE);
	fill_inset(picture, BEZEL_WIDTH + 2, HALF_SHADE);
	fill_inset(picture, BEZEL_WIDTH + 5, GLASS);
}

static void draw_cell(struct picture *picture, int left, int top, const uint8_t *dots)
{
	for (int y = 0; y < CELL_HEIGHT; y++)
		for (int x = 0; x < CELL_WIDTH; x++)
			picture_fill(picture, left + x * DOT, top + y * DOT, DOT - 1, DOT - 1,
				     dots[y] >> (CELL_WIDTH - 1 - x) & 1 ? DOT_ON : DOT_OFF);
}

void panel_paint(const struct panel *panel, struct picture *picture)
{
	const int left = BOARD_X + BEZEL_WIDTH + MARGIN, top = BOARD_Y + BEZEL_WIDTH + MARGIN;
	const int pitch_x = (CELL_WIDTH + 1) * DOT, pitch_y = (CELL_HEIGHT + 1) * DOT;
	struct look look = look_of(panel->backlight, panel->contrast_duty);

	picture_init(picture, 2 * left + panel->columns * pitch_x - DOT - 1,
		     2 * top + panel->rows * pitch_y - DOT - 1);
	picture->palette[BOARD] = 0x17613a;
	picture->palette[COPPER] = 0xd2b25c;
	picture->palette[HOLE] = 0x0b1a12;
	picture->palette[BEZEL] = 0x191a1c;
	picture->palette[BEZEL_EDGE] = 0x3b3d41;
	picture->palette[SHADE] = look_mix(look.glass, 0, 40);
	picture->palette[HALF_SHADE] = look_mix(look.glass, 0, 14);
	picture->palette[GLASS] = look.glass;
	picture->palette[DOT_OFF] = look.off;
	picture->palette[DOT_ON] = look.on;

	draw_housing(picture);
	for (int row = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++) {
			uint8_t dots[CELL_HEIGHT];

			panel_dots(panel, row, column, dots);
			draw_cell(picture, left + column * pitch_x, top + row * pitch_y, dots);
		}
	}
}
