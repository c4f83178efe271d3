/* SPDX-License-Identifier: GPL-2.0-only */
/* The model of a native I2C panel, whose controller has an I2C port of its own. */
#ifndef SIM_NATIVE_H
#define SIM_NATIVE_H

#include "lamp.h"
#include "port.h"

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
