// SPDX-License-Identifier: GPL-2.0-only
/* Drawing in one part of one row, and nowhere else. */
#include <fcntl.h>

#include "field.h"

void field_open(struct field *field, const struct args *args)
{
	struct display *display = &field->display;
	int room;

	display_find(display, args);
	field->row = args->row ? args->row : 1;
	field->column = args->column ? args->column : 1;
	room = display->columns - field->column + 1;
	field->width = args->width ? args->width : room;

	display_check_row(display, field->row);
	if (room < 1)
		fail(STATUS_USAGE, "there is no column %d: %s has %d", field->column,
		     display->path, display->columns);
	if (field->width > room)
		fail(STATUS_USAGE, "--width %d is too much: from column %d on there are %d cells",
		     field->width, field->column, room);
	display_open(display, O_WRONLY);
}

void field_draw(const struct field *field, int indent, const struct text *text, int first)
{
	static const struct cell blank = { { ' ' } };
	struct message message = {};

	/* Checked for each frame, since a marquee may outlast a change of dialect. */
	display_need_ansi(&field->display);

	/* Other writers share the cursor, so it goes back to where they left it. */
	message_add(&message, "\0337\033[%d;%dH", field->row, field->column);
	for (int i = 0; i < field->width; i++) {
		int at = first + i - indent;
		const struct cell *cell = i < indent || at >= text->count ? &blank :
									    &text->cells[at];

		for (int j = 0; j < CELL_CHARS && cell->chars[j]; j++)
			message_add_char(&message, cell->chars[j]);
	}
	message_add(&message, "\0338");
	display_send(&field->display, &message);
}
