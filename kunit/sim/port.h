/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The model of the controller, pin by pin: edges, nibbles, busy time and power.
 * The limits are the strictest of the five modules' data sheets. Times are in
 * nanoseconds, on the caller's clock.
 */
#ifndef SIM_PORT_H
#define SIM_PORT_H

#include <linux/types.h>

#include "controller.h"

/* The module's inputs. The test board's GPIO lines are numbered likewise. */
#define SIM_DB		0x0ff
#define SIM_RS		0x100
#define SIM_RW		0x200
#define SIM_E		0x400
#define SIM_LED		0x800
#define SIM_E2		0x1000	/* of a module with two controllers */

enum sim_violation {
	SIM_E_CYCLE,
	SIM_E_HIGH,
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_READ_EARLY,
	SIM_SENT_WHILE_BUSY,
	SIM_SOON_AFTER_FLAG,
	SIM_SOON_AFTER_POWER,
	SIM_CONTENTION,
	SIM_HIGH_UNPOWERED,
	SIM_BAD_ADDRESS,
	SIM_BOOSTER_AT_5V,
	SIM_CHAINED_CONTROL,
	SIM_VIOLATIONS
};

extern const char * const sim_violation_names[SIM_VIOLATIONS];

/* One write that the controller took: a byte, with SIM_RS if it was data. */
struct sim_transfer {
	s64 time;
	u16 value;
};

#define SIM_LOG_SIZE	1024

/* What has happened since these were last zeroed. */
struct sim_counts {
	unsigned int violations[SIM_VIOLATIONS];
	unsigned int instructions;
	unsigned int data_writes;
	unsigned int reads;
	unsigned int rw_rises;
	s64 busy_ns;		/* the sum of the execution times */
};

struct sim_port {
	struct sim_controller controller;

	/* The part, and what is wrong with it. */
	unsigned int khz;
	unsigned int stretch;	/* multiplies the limits on edges */
	bool slow_clear;	/* clear and home take as long as on the slowest clones */
	bool resets_itself;	/* else it needs "initializing by instruction" */
	bool flag_stuck;
	unsigned int lose_pulse;	/* counts down E pulses, or bytes on I2C, to a missed one */
	unsigned int double_pulse;	/* likewise, to one that is seen twice */

	bool powered;
	s64 powered_at;
	s64 follower_on_at;	/* when an ST7032 began to make its V0 */
	int function_sets_owed;

	u16 levels;
	s64 e_rose, e_fell, address_moved, data_moved;
	bool refusing;		/* this E pulse began too early to count */
	bool mid_byte;
	u8 first_half;
	unsigned int zeros;	/* how many halves in a row have been an instruction's 0 */
	u8 output;
	s64 busy_until;
	bool flag_read;
	s64 changed_at;		/* when the picture's last change was complete */

	struct sim_counts counts;
	struct sim_transfer log[SIM_LOG_SIZE];	/* the first of the counted writes */

	/* Called after each write that the controller takes. */
	void (*observer)(const struct sim_port *port, void *data);
	void *observer_data;
};

void sim_port_init(struct sim_port *port);
void sim_port_power(struct sim_port *port, s64 now, bool on);
void sim_port_drive(struct sim_port *port, s64 now, u16 levels, u8 driven);
void sim_port_take(struct sim_port *port, s64 now, u16 value);
u8 sim_port_sense(struct sim_port *port, s64 now);
void sim_port_zero_counts(struct sim_port *port);
unsigned int sim_port_violations(const struct sim_port *port);

#endif
