/* SPDX-License-Identifier: GPL-2.0-only */
/* The controller's instruction set. */
#ifndef LCD204_PROTOCOL_H
#define LCD204_PROTOCOL_H

#include <linux/bits.h>
#include <linux/types.h>

/* An op is one instruction, or one byte for RAM, in its low eight bits. These flags lie above. */
#define LCD204_DATA		BIT(8)	/* The byte is for RAM. */
#define LCD204_ONCE		BIT(9)	/* E pulses once, so four lines carry only the high half. */
#define LCD204_SLOW		BIT(10)	/* The op may take as long as a clear. */
#define LCD204_PAUSE		BIT(11)	/* The op may be the second function set after power-on. */
#define LCD204_SETTINGS		BIT(12)	/* The ops of a lcd204_settings_fn are to be sent here. */
#define LCD204_EXTENDED		BIT(13)	/* The code belongs to a further instruction set. */

/* How long a bus takes for a byte of RAM, and for an address. Only their ratio matters. */
struct lcd204_cost {
	u8 data;
	u8 address;
};

#define LCD204_CLEAR		BIT(0)
#define LCD204_HOME		BIT(1)
#define LCD204_ENTRY		BIT(2)
#define  LCD204_ENTRY_INCREMENT	BIT(1)
#define LCD204_CONTROL		BIT(3)
#define  LCD204_CONTROL_DISPLAY	BIT(2)
#define  LCD204_CONTROL_CURSOR	BIT(1)
#define  LCD204_CONTROL_BLINK	BIT(0)
#define LCD204_FUNCTION		BIT(5)
#define  LCD204_FUNCTION_8BIT	BIT(4)
#define  LCD204_FUNCTION_2LINES	BIT(3)
#define LCD204_SET_CGRAM	BIT(6)
#define LCD204_SET_DDRAM	BIT(7)

#define LCD204_STATUS_BUSY	BIT(7)

/* DDRAM is one, two or four lines, which start evenly spread over the addresses. */
#define LCD204_DDRAM_SIZE	80
#define LCD204_ADDRESSES	128

/* A 40x4 panel is two controllers, which share every line but E. */
#define LCD204_MAX_CONTROLLERS	2

/* Codes below LCD204_FIRST_ROM_CODE show the CGRAM slots, twice over. */
#define LCD204_SLOTS		8
#define LCD204_CGRAM_SIZE	64
#define LCD204_FIRST_ROM_CODE	16

/**
 * struct lcd204_settings - what a native controller's own registers depend on
 * @percent: its contrast or brightness
 * @lines: how many lines it divides its DDRAM into
 * @five_volts: its supply is 5 V, and not 3.3 V
 * @sequential: its segment outputs go to the glass in order, and not odd and even by turns
 */
struct lcd204_settings {
	u8 percent;
	u8 lines;
	bool five_volts;
	bool sequential;
};

#define LCD204_PERCENT		100
#define LCD204_SETTINGS_OPS	9

/*
 * A function of this type writes the ops that put the settings into effect, and returns their
 * number. The ops leave the address counter alone, so they may be sent between any two frames.
 */
typedef unsigned int lcd204_settings_fn(const struct lcd204_settings *settings,
					u16 ops[LCD204_SETTINGS_OPS]);

#endif
