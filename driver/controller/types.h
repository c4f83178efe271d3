/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs from one kind of controller to another. */
#ifndef LCD204_TYPES_H
#define LCD204_TYPES_H

#include <linux/types.h>

#include "../bus/protocol.h"
#include "../font/roms.h"

/* The oscillator is an RC one, nominally at 270 kHz, but slow panels exist. */
#define LCD204_DEFAULT_HZ	190000

enum lcd204_type_id {
	LCD204_ST7066U,
	LCD204_KS0073,
	LCD204_WS0010,
	LCD204_AIP31068,
	LCD204_ST7032,
	LCD204_US2066,
	LCD204_TYPE_COUNT
};

/**
 * struct lcd204_type - one kind of controller
 * @name: what the word "controller" calls it
 * @rom: its font ROM, unless the description names another
 * @hz: the slowest that its oscillator runs, or 0 for LCD204_DEFAULT_HZ
 * @power_on_ms: how long it takes to start
 * @settle_ms: how long its own supply for the glass then takes, once @modes has turned that on
 * @instruction_us: how long an instruction may take whatever the clock, or 0
 * @least_rows: the fewest rows that @modes suits, or 0 for any number
 * @four_lines: with more than two rows it gives each a line of DDRAM, where an HD44780 has two
 * @address: its usual I2C address if it is a native controller, or else 0
 * @needs_supply: its start-up depends on the word "supply"
 * @is_oled: the glass gives its own light
 * @brightness: the first value of its brightness register in percent, or 0 if it has none
 * @contrast: the same for its contrast register
 * @settings: makes the ops that set such a register, or is NULL
 * @start: the script that brings its interface into step, from any state
 * @repair: a script that does the same, unseen on a display that is working
 * @modes: the script that then sets the modes that an HD44780 lacks, or NULL
 *
 * A script is a list of ops that ends with a 0. Each of the three has one for eight
 * data lines and one for four; a native controller has only the first. Its function
 * sets ask for two lines, and the bit for that is taken out for a single row.
 */
struct lcd204_type {
	const char *name;
	enum lcd204_rom rom;
	u32 hz;
	u16 power_on_ms;
	u16 settle_ms;
	u16 instruction_us;
	u8 least_rows;
	bool four_lines;
	u8 address;
	bool needs_supply;
	bool is_oled;
	u8 brightness;
	u8 contrast;
	lcd204_settings_fn *settings;
	const u16 *start[2];
	const u16 *repair[2];
	const u16 *modes[2];
};

extern const struct lcd204_type lcd204_types[LCD204_TYPE_COUNT];

#endif
