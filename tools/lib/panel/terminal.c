// SPDX-License-Identifier: GPL-2.0-only
/* A panel drawn in a terminal, as characters or dot for dot. */
#include "../unicode.h"
#include "panel.h"

#define SHADED		0x2592	/* the block that stands for a CGRAM cell */
#define BRAILLE		0x2800
#define PITCH		(CELL_WIDTH + 1)

static void put_rule(FILE *out, const char *left, int width, const char *right)
{
	fputs(left, out);
	while (width--)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

void panel_print_text(const struct panel *panel, FILE *out)
{
	put_rule(out, "┌", panel->columns, "┐");
	for (int row = 0; row < panel->rows; row++) {
		fputs("│", out);
		for (int column = 0; column < panel->columns; column++) {
			int code = panel->codes[row][column];
			unsigned int ch = code < LCD204_FIRST_ROM_CODE ? SHADED : panel->rom[code];

			fputs(UTF8(panel->display ? ch : ' '), out);
		}
		fputs("│\n", out);
	}
	put_rule(out, "└", panel->columns, "┘");
}

/* Column CELL_WIDTH is the gap to the next cell. */
static unsigned int dot(const uint8_t *dots, int x, int y)
{
	return dots[y] << 1 >> (CELL_WIDTH - x) & 1;
}

static unsigned int half_blocks(const uint8_t *dots, int x, int y)
{
	return u" ▀▄█"[dot(dots, x, y) | dot(dots, x, y + 1) << 1];
}

static unsigned int braille(const uint8_t *dots, int x, int y)
{
	static const uint8_t bit[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	unsigned int pattern = 0;

	for (int down = 0; down < 4; down++)
		for (int right = 0; right < 2; right++)
			pattern |= dot(dots, x + right, y + down) << bit[down][right];
	return pattern ? BRAILLE + pattern : ' ';
}

/* How many dots one character of the terminal holds. */
struct tiling {
	int width;
	int height;
	unsigned int (*tile)(const uint8_t *dots, int x, int y);
};

static void put_colour(FILE *out, int layer, uint32_t rgb)
{
	fprintf(out, "\033[%d;2;%u;%u;%um", layer, rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
}

/* One line of the terminal, from dot row @y of @row down; past the cell, it is the gap. */
static void put_line(const struct panel *panel, FILE *out,
		     const struct tiling *tiling, int row, int y)
{
	for (int column = 0; column < panel->columns; column++) {
		uint8_t dots[CELL_HEIGHT];

		panel_dots(panel, row, column, dots);
		for (int x = 0; x < PITCH; x += tiling->width)
			fputs(UTF8(y < CELL_HEIGHT ? tiling->tile(dots, x, y) : ' '), out);
	}
}

static void put_panel(const struct panel *panel, FILE *out, const struct tiling *tiling,
		      int inside, bool colour)
{
	struct look look = look_of(panel->backlight, panel->contrast_duty);

	put_rule(out, "┌", inside, "┐");
	for (int row = 0; row < panel->rows; row++) {
		int height = CELL_HEIGHT + (row + 1 < panel->rows);

		for (int y = 0; y < height; y += tiling->height) {
			fputs("│", out);
			if (colour) {
				put_colour(out, 38, look.on);
				put_colour(out, 48, look.off);
			}
			fputc(' ', out);
			put_line(panel, out, tiling, row, y);
			fputs(colour ? " \033[m│\n" : " │\n", out);
		}
	}
	put_rule(out, "└", inside, "┘");
}

int panel_print(const struct panel *panel, FILE *out, int width, int height, bool colour)
{
	static const struct tiling tilings[] = { { 1, 2, half_blocks }, { 2, 4, braille }, {} };

	for (const struct tiling *tiling = tilings; tiling->tile; tiling++) {
		/* A margin lies inside the frame, and a blank line parts the rows. */
		int inside = panel->columns * PITCH / tiling->width + 2;
		int lines = panel->rows * (CELL_HEIGHT / tiling->height + 1) + 1;

		if (inside + 2 <= width && lines <= height) {
			put_panel(panel, out, tiling, inside, colour);
			return lines;
		}
	}
	panel_print_text(panel, out);
	return panel->rows + 2;
}
