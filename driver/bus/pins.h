/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel's GPIO lines, set together from a word that has a bit for each line's level. */
#ifndef LCD204_PINS_H
#define LCD204_PINS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "bus.h"

struct gpio_desc;

/* The bit of each line. Bits 0 to 7 are DB0 to DB7. */
enum lcd204_pin {
	LCD204_PIN_RS = 8,
	LCD204_PIN_RW,
	LCD204_PIN_E,
	LCD204_PIN_E2,
	LCD204_PIN_COUNT
};

#define LCD204_DB	GENMASK(7, 0)
#define LCD204_RS	BIT(LCD204_PIN_RS)
#define LCD204_RW	BIT(LCD204_PIN_RW)

/**
 * struct lcd204_pins - the panel's GPIO lines
 * @bus: the bus that they make; once it has an error, no line is changed
 * @line: each line's descriptor, or NULL if it is not wired
 * @batch: the lines of an array call. On the stack, hardened kernels would clear it each time.
 * @wired: a bit for each line that is wired
 * @levels: the level that each line was last set to
 * @remote: a bit for each line on an expander, where every change costs a transfer
 * @sluggish: the @remote lines whose chip takes a transfer for each, and reports no failure.
 *	      They are set one at a time, so that a stuck bus stops the rest.
 */
struct lcd204_pins {
	struct lcd204_bus bus;
	struct gpio_desc *line[LCD204_PIN_COUNT];
	struct gpio_desc *batch[LCD204_PIN_COUNT];
	unsigned long wired;
	unsigned long levels;
	unsigned long remote;
	unsigned long sluggish;
};

int lcd204_pins_get(struct lcd204_pins *pins, struct device *dev, unsigned int controllers);
void lcd204_pins_drive_low(struct lcd204_pins *pins, unsigned int end);
unsigned long lcd204_pins_set(struct lcd204_pins *pins, unsigned long mask, unsigned long levels);
void lcd204_pins_listen(struct lcd204_pins *pins);
u8 lcd204_pins_sample(struct lcd204_pins *pins);
void lcd204_pins_check(struct lcd204_pins *pins);

#endif
