// SPDX-License-Identifier: GPL-2.0-only
/* What an onlooker sees of a test board's module. */
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "board.h"

/* The rows that one controller scans. */
static struct sim_glass part(const struct sim_board *board)
{
	struct sim_glass glass = board->wiring.glass;

	glass.rows /= sim_board_ports(board);
	return glass;
}

/* The lock must be held. */
int sim_board_code(struct sim_board *board, int row, int column)
{
	struct sim_glass glass = part(board);

	return sim_controller_cell(&sim_board_port(board, row / glass.rows)->controller, &glass,
				   row % glass.rows, column);
}

/* Likewise. Returns how many cursors there are to be seen. */
int sim_board_cursors(struct sim_board *board, int *row, int *column)
{
	struct sim_glass glass = part(board);
	int i, y, x, count = 0;

	*row = -1;
	*column = -1;
	for (i = 0; i < sim_board_ports(board); i++) {
		const struct sim_port *port = sim_board_port(board, i);

		if (sim_controller_cursor_at(&port->controller, &glass, &y, &x)) {
			*row = i * glass.rows + y;
			*column = x;
			count++;
		}
	}
	return count;
}

int sim_board_cell(struct sim_board *board, int row, int column)
{
	int code;

	spin_lock(&board->lock);
	code = sim_board_code(board, row, column);
	spin_unlock(&board->lock);
	return code;
}
EXPORT_SYMBOL_GPL(sim_board_cell);

bool sim_board_cursor_at(struct sim_board *board, int *row, int *column)
{
	bool shown;

	spin_lock(&board->lock);
	shown = sim_board_cursors(board, row, column) == 1;
	spin_unlock(&board->lock);
	return shown;
}
EXPORT_SYMBOL_GPL(sim_board_cursor_at);

static char *trim(char *start, char *end, char blank)
{
	while (end > start && end[-1] == blank)
		end--;
	return end;
}

/*
 * The glass as text: rows joined by newlines, less trailing blanks and blank
 * rows. Codes outside 0x20 to 0x7e appear as {xx}. A dark glass is "(dark)".
 */
void sim_board_text(struct sim_board *board, char text[SIM_TEXT_SIZE])
{
	const struct sim_glass *glass = &board->wiring.glass;
	int row, column, code;
	bool dark = false;
	char *end = text;

	spin_lock(&board->lock);
	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++) {
			code = sim_board_code(board, row, column);
			dark |= code == SIM_DARK;
			if (code >= 0x20 && code <= 0x7e)
				*end++ = code;
			else
				end += sprintf(end, "{%02x}", code & 0xff);
		}
		end = trim(text, end, ' ');
		*end++ = '\n';
	}
	spin_unlock(&board->lock);

	*trim(text, end, '\n') = '\0';
	if (dark)
		strscpy(text, "(dark)", SIM_TEXT_SIZE);
}
EXPORT_SYMBOL_GPL(sim_board_text);

/* The backlight as 0xRRGGBB, before any PWM dims it. One of a single colour is grey. */
u32 sim_board_color(struct sim_board *board)
{
	static const u16 signals[] = { SIM_RED, SIM_GREEN, SIM_BLUE };
	u32 color = 0;
	int i;

	spin_lock(&board->lock);
	for (i = 0; i < 3; i++) {
		color <<= 8;
		if (board->wiring.native)
			color |= board->port.powered ? sim_lamp_level(&board->native.lamp, i) : 0;
		else if (board->signals & (SIM_RED | SIM_GREEN | SIM_BLUE))
			color |= board->signals & signals[i] ? 0xff : 0;
		else
			color |= board->signals & SIM_LED ? 0xff : 0;
	}
	spin_unlock(&board->lock);
	return color;
}
EXPORT_SYMBOL_GPL(sim_board_color);

/* In percent, of the brightest colour. A switch and a dimmer are in series. */
int sim_board_backlight(struct sim_board *board)
{
	const struct sim_controller *c = &board->port.controller;
	u32 color = sim_board_color(board);
	bool has_switch, on;
	int duty;

	/* An OLED is its own light, and a US2066 still glows at its lowest level. */
	if (c->kind == SIM_US2066)
		return sim_board_cell(board, 0, 0) == SIM_DARK ? 0 :
		       max((c->us2066.level * 100 + 127) / 255, 1);
	if (c->kind == SIM_WS0010)
		return sim_board_cell(board, 0, 0) == SIM_DARK ? 0 : 100;
	if (board->wiring.native && board->native.lamp.chip)
		return (max3(color >> 16, color >> 8 & 0xff, color & 0xff) * 100 + 127) / 255;

	spin_lock(&board->lock);
	has_switch = (board->wiring.backpack && !board->wiring.native) ||
		     (board->gpio_outputs & SIM_LED);
	on = board->signals & SIM_LED;
	duty = board->parked ? 100 : board->duty[SIM_PWM_BACKLIGHT];
	if (duty >= 0 && board->wiring.dimmer_inverted)
		duty = 100 - duty;
	spin_unlock(&board->lock);

	if (duty < 0)
		return on ? 100 : 0;
	return on || !has_switch ? duty : 0;
}
EXPORT_SYMBOL_GPL(sim_board_backlight);
