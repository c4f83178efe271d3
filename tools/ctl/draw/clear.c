// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl clear: blank the display, or one row. */
#include "draw.h"

enum status run_clear(const struct args *args)
{
	struct message message = {};
	struct display display;
	struct field field;

	if (args->row) {
		field_open(&field, args, 1);
		field_draw(&field);
		return STATUS_OK;
	}
	display_find(&display, args);
	display_open(&display, O_WRONLY);
	/* A form feed clears the screen in both dialects, so this needs no check for ansi. */
	message_add(&message, "\f");
	display_send(&display, &message);
	return STATUS_OK;
}
