/* SPDX-License-Identifier: GPL-2.0-only */
/* The model of a backpack: an expander, byte by byte, and how it is wired to the panel. */
#ifndef SIM_BACKPACK_H
#define SIM_BACKPACK_H

#include <linux/types.h>

enum sim_expander { SIM_PCF8574, SIM_PCA9554, SIM_MCP23008, SIM_MCP23017, SIM_74HC595 };

/* How the backlight's pin is switched. An NPN transistor's base holds a weak high low. */
enum sim_switch { SIM_NPN, SIM_FET, SIM_PNP };

/* A pin can carry one colour of a backlight, besides the inputs that port.h names. */
#define SIM_RED		0x2000
#define SIM_GREEN	0x4000
#define SIM_BLUE	0x8000

struct sim_backpack {
	const char *name;
	u16 signals[16];	/* the panel's input on each pin; port B is the upper half */
	enum sim_switch light;
	enum sim_expander chip;

	u8 latch;		/* the outputs of any chip but an MCP230xx */
	u8 inputs;		/* a PCA9554's configuration register */
	u8 registers[2][11];	/* an MCP230xx's, port by port */
	u8 pointer;		/* the register that the next byte goes to */
	u8 shifted;		/* a 74HC595's shift register */
	u8 serial;		/* the levels at its three inputs */
	u16 pressed;		/* the pins that a button holds on ground */
};

int sim_backpack_choose(struct sim_backpack *pack, const char *name);
void sim_backpack_power_up(struct sim_backpack *pack);

/* @first says that the byte is the first after the address. */
void sim_backpack_write(struct sim_backpack *pack, u8 byte, bool first);
u8 sim_backpack_read(struct sim_backpack *pack, u8 data_lines);

/* Set a 74HC595's inputs: bit 0 is the data, bit 1 the shift clock, and bit 2 the latch clock. */
void sim_backpack_clock(struct sim_backpack *pack, u8 inputs);

/* Returns the panel's inputs. @driven is set to the data lines that are more than pulled up. */
u16 sim_backpack_levels(const struct sim_backpack *pack, u8 floating, u16 *driven);

#endif
