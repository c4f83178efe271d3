/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The test board: a GPIO chip, a PWM chip, a supply and two I2C adapters with
 * backpacks, all wired to the model of one module.
 */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "backpack.h"
#include "native.h"
#include "port.h"

struct dentry;
struct device;

#define SIM_BOARDS	2
#define SIM_TEXT_SIZE	(160 * 4 + 8)

/* The suites' parameters. Linux 6.1 runs a module's suites before it reads that module's own. */
extern struct sim_run {
	bool instruction_clock;
	unsigned int injections;
} sim_run;

enum sim_pwm {
	SIM_PWM_CONTRAST,
	SIM_PWM_BACKLIGHT,
	SIM_PWMS
};

/* The hardware as a test sets it up. Follow a change with sim_board_propagate(). */
struct sim_wiring {
	struct sim_glass glass;
	bool backpack;		/* the module is on a backpack, not on the GPIO chip */
	bool native;		/* or, with that set too, has an I2C port of its own */
	u16 address;		/* that is on the bare adapter, and shares the module's supply */
	u16 inverted;		/* lines that pass through an inverter */
	bool dimmer_inverted;	/* the backlight is lit while its PWM is low */
	u8 floating;		/* the levels of data lines that nobody drives */
	u8 swap[2];		/* two data lines that are crossed, if these differ */
	bool unplugged;
	bool failing;		/* the GPIO chip and the expander do not answer */
	unsigned int fail_call;	/* counts down GPIO calls to one that fails */
	unsigned int panic_call;	/* likewise, to one after which the kernel panics */
	bool watched;		/* the console gets the glass at shutdown */
	bool pwm_failing;
	bool pwm_outlasts_user;	/* a freed channel goes on running, as in Linux 6.12.122 */
	bool supply_failing;	/* the supply cannot be switched */
	bool posted;		/* the GPIO chip is across PCIe, as on a Raspberry Pi 5 */
	bool always_dozing;	/* each posted write is as late as one after a pause */
	bool stuck;		/* each I2C transfer takes a second to fail */
	unsigned int i2c_khz;	/* see sim_board_clock_i2c() */
	unsigned int i2c_latency_us;
	u32 smbus_only;		/* all that the adapters can do, if they cannot do I2C */
	struct i2c_adapter_quirks quirks;
	unsigned int i2c_limit;	/* longer writes are refused, although no quirk says so */
	int i2c_refusal;	/* with this error, if not EIO */
	int i2c_nak;		/* the error for an address that nobody answers, if not ENXIO */
};

struct sim_board {
	spinlock_t lock;	/* guards everything, and is never taken in an interrupt */
	struct sim_wiring wiring;
	struct sim_port port;
	struct sim_port second;	/* has rows 3 and 4, if the glass has over 80 cells */

	u16 gpio_levels;
	u16 gpio_outputs;
	u16 gpio_pulled;	/* lines with a pull resistor, which outlasts their user */
	u16 gpio_pulled_up;
	s64 lands_at;		/* when the last write to a chip reaches its pins */
	bool parked;		/* the backlight's pad is a pulled-up input, not the PWM's */
	struct sim_backpack pack;
	struct sim_native native;
	int duty[SIM_PWMS];	/* in percent, or -1 if never applied */
	int pwm_references[SIM_PWMS];	/* a channel runs while it has any */
	bool supply_on;
	u16 signals;		/* what the host puts on the cable, plugged in or not */

	struct {
		unsigned int gpio_calls;
		unsigned int i2c_transfers;
		unsigned int i2c_writes;
		unsigned int i2c_bytes;		/* of all writes, answered or not */
		unsigned int lamp_writes;	/* the messages that the backlight's chip took */
		unsigned int i2c_longest;
		unsigned int i2c_refusals;
		unsigned int i2c_unanswered;
	} counts;

	int index;
	struct i2c_adapter adapter;
	struct {
		struct i2c_adapter adapter;
		struct software_node node;
		struct property_entry clock[2];
		struct mutex lock;	/* guards the two that follow, while @bound is set */
		bool bound;		/* the board's driver is neither probing nor leaving */
		bool present;
	} bare;
	struct device *dev;
	struct device *expander_dev;
	int overlay;
};

static inline int sim_board_ports(const struct sim_board *board)
{
	return board->wiring.glass.rows * board->wiring.glass.columns > 80 ? 2 : 1;
}

static inline struct sim_port *sim_board_port(struct sim_board *board, int index)
{
	return index ? &board->second : &board->port;
}

struct sim_board *sim_board_get(unsigned int index);

/* These take the lock themselves. */
void sim_board_reset(struct sim_board *board);
void sim_board_power(struct sim_board *board, bool on);
void sim_board_plug(struct sim_board *board, bool in);
void sim_board_choose(struct sim_board *board, enum sim_kind kind);
void sim_board_instruct_port(struct sim_board *board, int port, u8 code);
void sim_board_zero_counts(struct sim_board *board);
int sim_board_cell(struct sim_board *board, int row, int column);
bool sim_board_cursor_at(struct sim_board *board, int *row, int *column);
void sim_board_text(struct sim_board *board, char text[SIM_TEXT_SIZE]);
int sim_board_backlight(struct sim_board *board);
u32 sim_board_color(struct sim_board *board);
void sim_board_clock_i2c(struct sim_board *board, unsigned int khz, unsigned int declared_khz);
int sim_board_move(struct sim_board *board, const char *name, u16 address);
int sim_board_fit(struct sim_board *board, const char *name, u16 address);
int sim_board_fit_backpack(struct sim_board *board);
int sim_board_plug_adapter(struct sim_board *board, bool in);
int sim_board_apply_overlay(struct sim_board *board, const void *fdt, size_t size);
int sim_board_remove_overlay(struct sim_board *board);

static inline void sim_board_instruct(struct sim_board *board, u8 code)
{
	sim_board_instruct_port(board, 0, code);
}

/* These need it held. */
void sim_board_propagate(struct sim_board *board);
s64 sim_board_now(const struct sim_board *board);
int sim_board_code(struct sim_board *board, int row, int column);
int sim_board_cursors(struct sim_board *board, int *row, int *column);
u8 sim_board_sense(struct sim_board *board);

void sim_board_last_look(struct sim_board *board);
void __noreturn sim_board_panic(struct sim_board *board);

int sim_gpio_add(struct device *dev);
int sim_pads_add(struct device *dev);
int sim_pwm_add(struct device *dev);
int sim_supply_add(struct device *dev);
int sim_i2c_add(struct device *dev);
void sim_debugfs_add(struct sim_board *board, struct dentry *dir);

#endif
