/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver needs to know of a display, once its description has been checked. */
#ifndef LCD204_CONFIG_H
#define LCD204_CONFIG_H

#include <linux/types.h>

#include "../bus/boards.h"
#include "../bus/pin-maps.h"
#include "../controller/types.h"
#include "../font/roms.h"
#include "../render/layout.h"
#include "../terminal/parser.h"

/* The longest value of the word "name". */
#define LCD204_NAME_MAX	16

/* The values that the sysfs files of the same names have at first. */
struct lcd204_first_values {
	bool backlight;
	u8 brightness;
	u8 contrast;
	u32 color;
	enum lcd204_dialect dialect;	/* or LCD204_DIALECT_COUNT, for the module parameter's */
	bool tty;
};

/**
 * struct lcd204_config - a display that the driver is able to drive
 * @description: its description, in canonical form
 * @name: what follows "lcd204-" in the name of its files, or "" if it is to have a number
 * @type: its kind of controller
 * @layout: where its rows lie in the controller's memory
 * @rom: the controller's font ROM
 * @khz: the slowest that the controller's oscillator runs
 * @backpack: how its backpack is wired, if it has one
 * @board: the board of its native controller, if a chip on that lights the backlight
 * @settings: what a native controller starts with
 * @first: the first values of its settings
 * @read_back: the wiring makes it safe to read the controller
 * @panic_indicator: it shows the reason for a kernel panic
 */
struct lcd204_config {
	const char *description;
	char name[LCD204_NAME_MAX + 1];
	const struct lcd204_type *type;
	struct lcd204_layout layout;
	enum lcd204_rom rom;
	unsigned int khz;
	struct lcd204_backpack backpack;
	const struct lcd204_board *board;
	struct lcd204_settings settings;
	struct lcd204_first_values first;
	bool read_back;
	bool panic_indicator;
};

#endif
