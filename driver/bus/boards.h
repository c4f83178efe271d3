/* SPDX-License-Identifier: GPL-2.0-only */
/* The boards whose backlight has an I2C chip of its own. This also compiles in user space. */
#ifndef LCD204_BOARDS_H
#define LCD204_BOARDS_H

#include <linux/types.h>

/**
 * struct lcd204_board - a board with an AiP31068, and how to drive the chip at its backlight
 * @name: what the word "board" calls it
 * @address: the chip's address
 * @has_color: the backlight has three colours
 * @registers: the registers for red, green and blue. A backlight of one colour is on one of them.
 * @full: the value that gives the most light there
 * @enable: if not 0, the register that is then told which of the three are lit
 * @set_up_count: how many rows @set_up has
 * @set_up: the registers that wake the chip, each with its value
 */
struct lcd204_board {
	char name[15];
	u8 address;
	bool has_color;
	u8 registers[3];
	u8 full;
	u8 enable;
	u8 set_up_count;
	u8 set_up[4][2];
};

#define LCD204_BOARD_COUNT	8

extern const struct lcd204_board lcd204_boards[LCD204_BOARD_COUNT];

#endif
