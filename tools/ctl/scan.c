// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl scan: where a display may be, without sending any chip a byte. */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../lib/i2c.h"
#include "ctl.h"

/**
 * struct findings - what the scan has found so far, on all buses together
 * @native: the user has asked for an empty write where a native controller may be
 * @displays: how many addresses have a display already
 * @held: how many the kernel has given to another kind of device
 * @answers: how many free addresses answer
 * @bus: the bus of the last one that answers
 * @address: its address
 * @unreadable: one of them answers only an empty write
 * @failure: the exit code if no address answers or has a display
 */
struct findings {
	bool native;
	int displays;
	int held;
	int answers;
	int bus;
	int address;
	bool unreadable;
	enum status failure;
};

/*
 * The kernel keeps a device whether its chip is there or not. A read could upset the
 * device's driver, so only the address of one that has no driver is read.
 */
static void scan_held_address(struct findings *found, int fd, int bus, int address,
			      const char *holder)
{
	int error = fd < 0 ? EBUSY : i2c_try_read(fd, address, false);

	printf("  0x%02x  in use by %s%s\n", address, holder,
	       !error ? "; answers" : error == ENXIO ? "; nothing answers" : "");
	if (!strncmp(holder, "/dev/lcd204", strlen("/dev/lcd204")))
		found->displays++;
	else
		found->held++;
}

/* Returns 0 if it printed a line; otherwise why not. Without @fd, only the kernel is asked. */
static int scan_address(struct findings *found, int fd, int bus, int address)
{
	char holder[SYSFS_MAX];
	const char *how = "";
	int error;

	if (i2c_holder(holder, bus, address)) {
		scan_held_address(found, fd, bus, address, holder);
		return 0;
	}
	error = fd < 0 ? ENXIO : i2c_try_read(fd, address, false);
	if (error == EBUSY) {
		printf("  0x%02x  in use by another driver\n", address);
		return 0;
	}
	if (error == ENXIO && fd >= 0 && found->native && address >= FIRST_NATIVE_ADDRESS) {
		error = i2c_try_empty_write(fd, address, false);
		how = ", but cannot be read: it is no backpack";
	}
	if (!error) {
		printf("  0x%02x  answers%s\n", address, how);
		found->unreadable |= *how != '\0';
		found->answers++;
		found->bus = bus;
		found->address = address;
	}
	return error;
}

static void scan_bus(struct findings *found, int bus)
{
	int fd = i2c_open(bus), refusal = errno, trouble = 0;
	char name[SYSFS_MAX];
	bool listed = false;

	i2c_bus_name(name, bus);
	printf("bus %d: %s\n", bus, name);
	fflush(stdout);
	for (int address = FIRST_ADDRESS; address; address = i2c_next_address(address)) {
		int error = scan_address(found, fd, bus, address);

		listed |= !error;
		if (error && error != ENXIO)
			trouble = error;
	}

	if (fd < 0) {
		printf("  not read: %s\n", i2c_open_advice(bus, refusal));
		if (refusal == EACCES || refusal == EPERM)
			found->failure = STATUS_PERMISSION;
		else if (refusal != EOPNOTSUPP)
			found->failure = STATUS_OTHER;
		return;
	}
	if (trouble == EOPNOTSUPP)
		puts("  its adapter cannot make an empty write");
	else if (trouble)
		printf("  reading fails: %s; is SDA or SCL held low?\n", strerror(trouble));
	else if (!listed)
		puts("  nothing answers");
	close(fd);
}

static void advise(const struct findings *found)
{
	char place[48] = "i2c_bus=BUS,addr=ADDRESS";

	if (found->answers == 1)
		snprintf(place, sizeof(place), "i2c_bus=%d,addr=0x%02x", found->bus,
			 found->address);
	printf("\nWhat answers need not be a display: relay boards have the same chips at the\n"
	       "same addresses, and the driver would switch their relays. The display's address\n"
	       "is the one that goes when you unplug it. Then, for a new display, one of:\n"
	       "    sudo lcd204-setup --guided\n"
	       "    sudo lcd204-setup --add %s%s,size=COLUMNSxROWS\n"
	       "For a display that is set up at the wrong address, keeping its other settings:\n"
	       "    sudo lcd204-setup --set %s\n", place,
	       found->answers == 1 && found->unreadable ? ",controller=CHIP" : "", place);
	if (found->unreadable)
		puts("\nWhat cannot be read needs a controller: aip31068, st7032 or us2066.\n"
		     "An ST7032 on 5 V must have supply=5v too, and most AiP31068s need board.");
}

static void advise_held(void)
{
	puts("\nAn address that is in use may be the display's, or that of a chip which the board\n"
	     "needs. To tell, unplug the display, reboot and scan again. Only if its line has\n"
	     "changed to \"nothing answers\", remove the overlay or rule that uses the address.");
}

enum status run_scan(const struct args *args)
{
	int only = args->operand_count ? parse_integer("BUS", args->operands[0], 0, INT_MAX) : -1;
	struct findings found = { .native = args->native, .failure = STATUS_NO_DISPLAY };

	if (i2c_next_bus(-1) < 0)
		fail(STATUS_NO_DISPLAY, "this machine has no I2C bus: turn it on, or plug it in");
	if (only >= 0 && i2c_next_bus(only - 1) != only)
		fail(STATUS_USAGE, "there is no I2C bus %d; lcd204ctl scan lists them", only);

	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus))
		if (only < 0 || bus == only)
			scan_bus(&found, bus);

	if (found.answers)
		advise(&found);
	else if (found.held && !found.displays)
		advise_held();
	if (found.answers || found.displays)
		return STATUS_OK;
	if (found.failure == STATUS_NO_DISPLAY)
		puts("\nNo free address from 0x20 to 0x27 or 0x38 to 0x3f answers. Check the\n"
		     "backpack's power, that SDA and SCL are not swapped, and that its bus is on.");
	if (found.failure == STATUS_NO_DISPLAY && !found.native)
		puts("A module that has I2C without a backpack may not answer a read. To look for\n"
		     "those too: sudo lcd204ctl scan --native");
	return found.failure;
}
