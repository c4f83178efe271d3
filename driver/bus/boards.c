// SPDX-License-Identifier: GPL-2.0-only
/* The boards whose backlight has an I2C chip of its own. */
#include "boards.h"

/* A PCA9632 or PCA9633 is woken, with open-drain outputs that each follow their own PWM. */
#define PCA9633	\
	.registers = { 0x04, 0x03, 0x02 }, .full = 255, \
	.set_up_count = 3, .set_up = { { 0x00, 0x00 }, { 0x01, 0x00 }, { 0x08, 0xaa } }

/* An SGM31323 has 192 steps of current, of which the lowest still glows unless it is disabled. */
#define SGM31323 \
	.registers = { 0x06, 0x07, 0x08 }, .full = 191, .enable = 0x04

/*
 * An SN3193 is woken and kept from breathing, with the current and the outputs that
 * the board's vendor gives it. Any write to its register 7 puts new values into effect.
 */
#define SN3193(limit, outputs) \
	.registers = { 0x06, 0x05, 0x04 }, .full = 255, .enable = 0x07, .set_up_count = 4, \
	.set_up = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, limit }, { 0x1d, outputs } }
#define SN3193_42_MA	0x00
#define SN3193_10_MA	0x04

#define DFROBOT_RGB	.registers = { 0x01, 0x02, 0x03 }, .full = 255

const struct lcd204_board lcd204_boards[LCD204_BOARD_COUNT] = {
	{ "grove", 0x62, .has_color = true, PCA9633 },
	{ "grove-v5", 0x30, .has_color = true, SGM31323 },
	{ "waveshare", 0x6b, SN3193(SN3193_42_MA, 0x01) },
	{ "waveshare-rgb", 0x60, .has_color = true, PCA9633 },
	{ "dfrobot", 0x60, PCA9633 },
	{ "dfrobot-v1.1", 0x6b, SN3193(SN3193_10_MA, 0x07) },
	{ "dfrobot-rgb", 0x60, .has_color = true, PCA9633 },
	{ "dfrobot-rgb-v2", 0x2d, .has_color = true, DFROBOT_RGB },
};
