// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl scan: where a display may be, without sending any chip a byte. */
#include "scan.h"

/*
 * The kernel keeps a device whether its chip is there or not. Only the address of one that
 * has no driver is tried. It may be a native display that is unbound, which must not be read.
 */
static void scan_held_address(struct findings *found, int fd, int address, const char *holder)
{
	int flags = address >= FIRST_NATIVE_ADDRESS ? I2C_TRY_NATIVE : 0;
	int error = fd < 0 ? EBUSY : i2c_try(fd, address, flags);

	fprintf(found->out, "  0x%02x  in use by %s%s\n", address, holder,
		!error ? "; answers" : error == ENXIO ? "; nothing answers" : "");
	if (!strncmp(holder, "/dev/lcd204", strlen("/dev/lcd204")))
		found->displays++;
	else
		found->held++;
}

/* Returns 0 if something is there; otherwise why not. Without @fd, only the kernel is asked. */
static int scan_address(struct findings *found, int fd, int bus, int address)
{
	struct client client = { bus, address, address != NEVER_READ_ADDRESS };
	char holder[SYSFS_MAX];
	const char *how = "";
	int error;

	if (i2c_holder(holder, bus, address)) {
		scan_held_address(found, fd, address, holder);
		return 0;
	}
	error = fd < 0 ? ENXIO : i2c_try(fd, address, 0);
	if (error == EBUSY) {
		fprintf(found->out, "  0x%02x  in use by another driver\n", address);
		return 0;
	}
	if (error == ENXIO && fd >= 0 && found->native && client.was_read &&
	    address >= FIRST_NATIVE_ADDRESS) {
		error = i2c_try(fd, address, I2C_TRY_NATIVE);
		client.was_read = false;
		how = ", but cannot be read: it is no backpack";
	}
	if (!error) {
		fprintf(found->out, "  0x%02x  answers%s\n", address, how);
		found->clients = must(reallocarray(found->clients, found->answers + 1,
						   sizeof(client)));
		found->clients[found->answers++] = client;
	}
	return error;
}

void scan_bus(struct findings *found, int bus)
{
	int fd = i2c_open(bus), refusal = errno, trouble = 0;
	bool listed = false, untried = false;
	FILE *out = found->out;
	char name[SYSFS_MAX];

	i2c_bus_name(name, bus);
	fprintf(out, "bus %d: %s\n", bus, name);
	fflush(out);
	for (int address = FIRST_ADDRESS; address; address = i2c_next_address(address)) {
		int error = scan_address(found, fd, bus, address);

		listed |= !error;
		untried |= error == EOPNOTSUPP;
		if (error && error != ENXIO && error != EOPNOTSUPP)
			trouble = error;
	}

	if (fd < 0) {
		fprintf(out, "  not read: %s\n", i2c_open_advice(bus, refusal));
		if (refusal == EACCES || refusal == EPERM)
			found->failure = STATUS_PERMISSION;
		else if (refusal != EOPNOTSUPP)
			found->failure = STATUS_OTHER;
		return;
	}
	if (trouble)
		fprintf(out, "  reading fails: %s; is SDA or SCL held low?\n", strerror(trouble));
	else if (!listed && !i2c_try(fd, SERLCD_ADDRESS, 0))
		fputs("  " SERLCD_ADVICE "\n", out);
	else if (!listed)
		fputs("  nothing answers\n", out);
	if (untried)
		fputs("  its adapter cannot make an empty write, so a display at 0x3e, or one\n"
		      "  with no backpack, may be there unseen; the guide lets you name it\n", out);
	close(fd);
}

void advise_on_silence(FILE *out)
{
	fputs("\nNo free address from 0x20 to 0x27 or 0x38 to 0x3f answers. For a display on I2C,\n"
	      "check its power, that SDA and SCL are not swapped, and that its bus is on.\n"
	      AQM_ADVICE "\n", out);
}

static void advise(const struct findings *found)
{
	char place[48] = "i2c_bus=BUS,addr=ADDRESS";
	bool unread = false;

	for (int i = 0; i < found->answers; i++)
		unread |= !found->clients[i].was_read;
	if (found->answers == 1)
		snprintf(place, sizeof(place), "i2c_bus=%d,addr=0x%02x", found->clients->bus,
			 found->clients->address);
	printf("\nWhat answers need not be a display: relay boards have the same chips at the\n"
	       "same addresses, and the driver would switch their relays. The display's address\n"
	       "is the one that goes when you unplug it. Then, for a new display, one of:\n"
	       "    sudo lcd204-setup --guided\n"
	       "    sudo lcd204-setup --add %s%s,size=COLUMNSxROWS\n"
	       "For a display that is set up at the wrong address, keeping its other settings:\n"
	       "    sudo lcd204-setup --set %s\n", place,
	       found->answers == 1 && unread ? ",controller=CHIP" : "", place);
	if (unread)
		puts("\nWith no backpack, it needs a controller: aip31068, st7032 or us2066.\n"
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
	struct findings found = { .out = stdout, .native = args->native };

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
	free(found.clients);
	if (found.answers || found.displays)
		return STATUS_OK;
	if (found.failure)
		return found.failure;
	advise_on_silence(stdout);
	if (!found.native)
		puts("One with no backpack may not answer a read: sudo lcd204ctl scan --native");
	return STATUS_NO_DISPLAY;
}
