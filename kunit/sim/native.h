/* SPDX-License-Identifier: GPL-2.0-only */
/* The model of a native I2C panel: a controller with its own port, and a backlight chip. */
#ifndef SIM_NATIVE_H
#define SIM_NATIVE_H

#include "port.h"

/* The last is the chip on DFRobot's second RGB board, which its library does not name. */
enum sim_lamp_chip { SIM_NO_LAMP, SIM_PCA9633, SIM_SGM31323, SIM_SN3193, SIM_DFROBOT_RGB };

struct sim_lamp {
	enum sim_lamp_chip chip;
	u16 address;
	u8 outputs[3];		/* the outputs that red, green and blue hang on */

	u8 pointer;
	u8 registers[0x30];
	u8 loaded[3];		/* an SN3193's levels, as of the last write to its register 7 */
};

void sim_lamp_power_up(struct sim_lamp *lamp);
void sim_lamp_write(struct sim_lamp *lamp, u8 byte, bool first);

/* Returns how bright red (0), green (1) or blue (2) is, from 0 to 255. */
u8 sim_lamp_level(const struct sim_lamp *lamp, int color);

struct sim_native {
	const char *name;
	enum sim_kind kind;
	u16 address;
	struct sim_lamp lamp;
	bool five_volts;
	bool sequential;	/* see struct sim_controller */

	u8 control;		/* the message's last control byte */
	bool control_is_next;
	bool locked_up;		/* by a read, until the power has been off */
};

/* Returns NULL if there is no such panel. */
const struct sim_native *sim_native_named(const char *name);

/* @first says that the byte is the first after the address. It is acknowledged at @now. */
void sim_native_write(struct sim_native *native, struct sim_port *port, s64 now, u8 byte,
		      bool first);

#endif
