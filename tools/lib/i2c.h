/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking at I2C buses. Nothing here can send a chip a byte. */
#ifndef I2C_H
#define I2C_H

#include <stdbool.h>

#include "sysfs.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"

/*
 * A display is at 0x20 to 0x27 or 0x38 to 0x3f. i2c_next_address() steps through those from
 * FIRST_ADDRESS, and returns 0 after the last.
 */
#define FIRST_ADDRESS	0x20
int i2c_next_address(int address);

/* A controller that has an I2C port of its own is at this address or above. */
#define FIRST_NATIVE_ADDRESS	0x3c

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

/*
 * Read a byte, and return 0; or ENXIO if nothing answers, EBUSY if the address
 * has a driver and is not to be read @anyway, or another error number.
 */
int i2c_try_read(int fd, int address, bool anyway);

/* As i2c_try_read(), with a write of no bytes. A chip that cannot be read acknowledges that. */
int i2c_try_empty_write(int fd, int address, bool anyway);

#endif
