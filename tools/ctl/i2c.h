/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking at I2C buses. Nothing here can send a chip a byte. */
#ifndef I2C_H
#define I2C_H

#include "../lib/sysfs.h"
#include "lists.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"

/*
 * A display is at 0x20 to 0x27 or 0x38 to 0x3f. i2c_next_address() steps through those from
 * FIRST_ADDRESS, and returns 0 after the last.
 */
#define FIRST_ADDRESS	0x20
int i2c_next_address(int address);

/* A controller that has an I2C port of its own is at this address or above. */
#define FIRST_NATIVE_ADDRESS	0x3c

/* A read here can lock up a Grove LCD, so i2c_try() never makes one. */
#define NEVER_READ_ADDRESS	0x3e

/* What is said of two displays that seem not to answer. */
#define SERLCD_ADDRESS	0x72
#define SERLCD_ADVICE	"0x72 answers: if that is the display, it is a SerLCD, which lcd204 does not drive"
#define AQM_ADVICE	"An AQM1602 on a Raspberry Pi answers only through a buffer, such as a PCA9515."

/* Returns the lowest number of a bus that is above @bus, or -1 if there is none. Start from -1. */
int i2c_next_bus(int bus);

void i2c_bus_name(char name[SYSFS_MAX], int bus);

/* Take the bus and address from a client's name, such as 1-0027. Returns false for other names. */
bool i2c_parse_client(const char *name, int *bus, int *address);

/*
 * Returns whether the kernel has a device at @address. If so, @holder is set to its node in
 * /dev, or to its name if it has no node.
 */
bool i2c_holder(char holder[SYSFS_MAX], int bus, int address);

/* Returns a descriptor, or -1 with errno set: to EOPNOTSUPP if @bus cannot read a lone byte. */
int i2c_open(int bus);

/* Returns what the user can do about an @error from i2c_open(). */
const char *i2c_open_advice(int bus, int error);

#define I2C_TRY_NATIVE	1	/* a native controller may be there, and must not be read */
#define I2C_TRY_ANYWAY	2	/* even if the address has a driver */

/*
 * Read a byte, or else make a write of no bytes, and return 0 if that is acknowledged. The errors
 * are ENXIO if nothing answers, EBUSY if the address has a driver, EOPNOTSUPP if the adapter
 * cannot make an empty write, and others from a bus that is stuck.
 */
int i2c_try(int fd, int address, unsigned int flags);

#endif
