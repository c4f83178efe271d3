/* SPDX-License-Identifier: GPL-2.0-only */
/* Listing where on an I2C bus a display may be, for lcd204ctl scan and for the guide. */
#ifndef SCAN_H
#define SCAN_H

#include "i2c.h"

/* A free address that answers. A backpack answers a read; others, only a write of no bytes. */
struct client {
	int bus;
	int address;
	bool was_read;
};

/**
 * struct findings - what the scan has found so far, on all buses together
 * @out: where it is listed
 * @native: an address that a native controller may have gets an empty write, if a read fails
 * @displays: how many addresses have a display already
 * @held: how many the kernel has given to another kind of device
 * @answers: how many free addresses answer
 * @clients: those addresses, for the caller to free
 * @failure: why a bus could not be looked at, or STATUS_OK
 */
struct findings {
	FILE *out;
	bool native;
	int displays;
	int held;
	int answers;
	struct client *clients;
	enum status failure;
};

void scan_bus(struct findings *found, int bus);
void advise_on_silence(FILE *out);

#endif
