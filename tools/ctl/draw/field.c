// SPDX-License-Identifier: GPL-2.0-only
/* Drawing in one part of the display, and nowhere else. */
#include "draw.h"

void field_open(struct field *field, const struct args *args, int rows)
{
	struct display *display = &field->display;
	int room;

	*field = (struct field){ .row = args->row ?: 1, .column = args->column ?: 1 };
	field->align = args->align;
	display_find(display, args);
	display_check_row(display, field->row);

	room = display->columns - field->column + 1;
	field->width = args->width ?: room;
	if (room < 1)
		fail(STATUS_USAGE, "there is no column %d: %s has %d", field->column,
		     display->path, display->columns);
	if (field->width > room)
		fail(STATUS_USAGE, "--width %d is too much: from column %d on there are %d cells",
		     field->width, field->column, room);
	display_open(display, O_WRONLY);

	room = display->rows - field->row + 1;
	field->height = args->height ?: min(rows, room);
	if (field->height > room)
		fail(STATUS_USAGE, "--height %d is too much: from row %d on there are %d",
		     field->height, field->row, room);
}

void field_put(struct field *field, int row, const struct cell *cells, int count)
{
	int indent = max(field->width - count, 0) * field->align / 2;

	memset(field->cells[row], 0, sizeof(field->cells[row]));
	for (int i = 0; i < count && i < field->width; i++)
		field->cells[row][indent + i] = cells[i];
}

static void add_cell(struct message *message, const struct cell *cell)
{
	message_add(message, "%s", UTF8(cell->chars[0] ?: ' '));
	for (int i = 1; i < CELL_CHARS && cell->chars[i]; i++)
		message_add(message, "%s", UTF8(cell->chars[i]));
}

void field_add(struct message *message, const struct field *field)
{
	/* Other writers share the cursor, so it goes back to where they left it. */
	message_add(message, "\0337");
	for (int row = 0; row < field->height; row++) {
		message_add(message, "\033[%d;%dH", field->row + row, field->column);
		for (int column = 0; column < field->width; column++)
			add_cell(message, &field->cells[row][column]);
	}
	message_add(message, "\0338");
}

void field_draw(const struct field *field)
{
	struct message message = {};

	/* The dialect is checked for each frame, since it may change while a marquee runs. */
	display_need_ansi(&field->display);
	field_add(&message, field);
	display_send(&field->display, &message);
}
