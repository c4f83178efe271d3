// SPDX-License-Identifier: GPL-2.0-only
/* Drawing in one part of the display, and nowhere else. */
#include "draw.h"

void field_open(struct field *field, const struct args *args)
{
	struct display *display = &field->display;
	int room;

	display_find(display, args);
	field->row = args->row ? args->row : 1;
	field->column = args->column ? args->column : 1;
	field->height = 1;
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

void field_open_rows(struct field *field, const struct args *args)
{
	int room;

	field_open(field, args);
	room = field->display.rows - field->row + 1;
	field->height = args->height ? args->height : room;
	if (field->height > room)
		fail(STATUS_USAGE, "--height %d is too much: from row %d on there are %d",
		     field->height, field->row, room);
}

int field_indent(const struct field *field, enum align align, int count)
{
	int spare = field->width - count;

	if (spare <= 0 || align == ALIGN_LEFT)
		return 0;
	return align == ALIGN_RIGHT ? spare : spare / 2;
}

static void add_row(struct message *message, const struct row *row, int width)
{
	static const struct cell blank = { { ' ' } };

	for (int at = -row->indent; at < width - row->indent; at++) {
		const struct cell *cell = at < 0 || at >= row->count ? &blank :
					  &row->text->cells[row->first + at];

		for (int j = 0; j < CELL_CHARS && cell->chars[j]; j++)
			message_add_char(message, cell->chars[j]);
	}
}

void field_add_rows(struct message *message, const struct field *field, const struct row *rows)
{
	/* Other writers share the cursor, so it goes back to where they left it. */
	message_add(message, "\0337");
	for (int i = 0; i < field->height; i++) {
		message_add(message, "\033[%d;%dH", field->row + i, field->column);
		add_row(message, &rows[i], field->width);
	}
	message_add(message, "\0338");
}

void field_draw_rows(const struct field *field, const struct row *rows)
{
	struct message message = {};

	/* The dialect is checked for each frame, since it may change while a marquee runs. */
	display_need_ansi(&field->display);
	field_add_rows(&message, field, rows);
	display_send(&field->display, &message);
}

void field_draw(const struct field *field, int indent, const struct text *text, int first)
{
	field_draw_rows(field, &(struct row){ text, first, text->count - first, indent });
}
