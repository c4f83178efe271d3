// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl show: print the text that the driver holds. */
#include "display.h"

enum status run_show(const struct args *args)
{
	struct display display;
	char screen[4096];
	ssize_t length = 0, more;
	int row = 1;

	display_find(&display, args);
	display_check_row(&display, args->row);
	display_open(&display, O_RDONLY);
	/* The first read takes a snapshot, so no writer can come between two rows. */
	while ((more = read(display.fd, screen + length, sizeof(screen) - length)) > 0)
		length += more;
	if (more < 0)
		display_fail(display.path, errno);
	for (ssize_t i = 0; i < length; i++) {
		if (!args->row || row == args->row)
			putchar(screen[i]);
		row += screen[i] == '\n';
	}
	return STATUS_OK;
}
