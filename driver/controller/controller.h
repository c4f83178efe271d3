/* SPDX-License-Identifier: GPL-2.0-only */
/* Bringing the controller to a known state, and finding out if it still is in one. */
#ifndef LCD204_CONTROLLER_H
#define LCD204_CONTROLLER_H

#include <linux/types.h>

#include "../bus/bus.h"
#include "types.h"

/**
 * struct lcd204_controller - the controller at the end of a bus, or the pair of them
 * @dev: the device that messages are logged for
 * @bus: the bus that leads to the controller
 * @type: the kind of controller
 * @count: how many controllers the panel has
 * @khz: the slowest that the description says the oscillator runs
 * @one_line: the controller is to be in one-line mode
 * @read_back: reading the controller is safe
 * @flag_stuck: the busy flag did not clear when the speed was last measured
 * @flag_reported: the log has said that the flag is stuck
 */
struct lcd204_controller {
	struct device *dev;
	struct lcd204_bus *bus;
	const struct lcd204_type *type;
	unsigned int count;
	unsigned int khz;
	bool one_line;
	bool read_back;
	bool flag_stuck;
	bool flag_reported;
};

void lcd204_controller_start(struct lcd204_controller *ctl, bool display_on);
void lcd204_controller_repair(struct lcd204_controller *ctl, u16 hide);
bool lcd204_controller_answers(struct lcd204_controller *ctl);

#endif
