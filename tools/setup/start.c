// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd204-start, which udev runs whenever a bus or a GPIO chip appears, in the initramfs too.
 *
 * It gives the driver a description, unless the driver has that one already, and prints it as
 * the driver got it: bus=NAME is replaced by the number that this bus has now. It exits with 1 if
 * the driver refuses the display, and with 2 if no bus has that name, or more than one has.
 *
 * --buses prints a line for each I2C bus: its number, then its names, the best one first.
 * --shutdown-message gives a display that has appeared the message that lcd204-setup keeps.
 */
#include "apply/apply.h"
#include "read/root.h"

static void print_buses(const char *given)
{
	char *root = realpath(*given ? given : "/", NULL);

	if (!root)
		refuse("cannot use %s: %s", given, strerror(errno));
	root_use(equal(root, "/") ? "" : root);
	for (const struct bus *bus = read_buses(); bus->number; bus++)
		puts(trimmed(format("%s %s", bus->number, joined(bus->names, " "))));
	free(root);
}

int main(int argc, char **argv)
{
	const char *words = argc > 1 ? argv[1] : "";
	enum started started;

	widen_path();
	if (equal(words, "--buses")) {
		print_buses(argv[2] ?: "");
		return 0;
	}
	if (equal(words, "--shutdown-message") && argc == 3) {
		if (!restore_shutdown_message(argv[2]))
			refuse("cannot set the shutdown message: %s", strerror(errno));
		return 0;
	}
	if (argc != 2 || !*words || *words == '-')
		refuse("usage: lcd204-start %s",
		       "DESCRIPTION | --buses [ROOT] | --shutdown-message DEVICE");
	started = start_display(&words);
	if (started == DISPLAY_STARTED)
		puts(words);
	return started;
}
