// SPDX-License-Identifier: GPL-2.0-only
/*
 * libvterm, brought in line with the VT102 and DEC's later terminals. It gets
 * each step as written, except where libvterm 0.1 departs from them:
 *
 * 1. It keeps a pending wrap over a sequence that leaves the cursor in its cell.
 * 2. Moves up and down run through the margins of the scroll region.
 * 3. Insert line and delete line do not return to column 1.
 * 4. A saved cursor does not hold a pending wrap, and outlasts a reset.
 * 5. CSI s sets side margins and CSI u is unknown. (They are SCO's, not DEC's.)
 * 6. A region of fewer than two rows is not ignored, and 0 as its last row is not
 *    taken as the default.
 * 7. Insert and delete character do nothing above or below the scroll region.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

#include <linux/minmax.h>

#include "libvterm.h"

static void put(struct vt102 *vt, const char *bytes)
{
	vterm_input_write(vt->term, bytes, strlen(bytes));
}

static void put_csi(struct vt102 *vt, int first, int second, char final)
{
	char bytes[32];

	sprintf(bytes, "\033[%d;%d%c", first, second, final);
	put(vt, bytes);
}

vterm_pos_t vt102_cursor(const struct vt102 *vt)
{
	vterm_pos_t cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(vt->term), &cursor);
	return cursor;
}

vterm_cell_t vt102_cell(const struct vt102 *vt, int row, int col)
{
	vterm_cell_t cell;

	vterm_screen_get_cell(vterm_obtain_screen(vt->term), (vterm_pos_t){ row, col }, &cell);
	if (!cell.chars[0]) {
		cell.chars[0] = ' ';
		cell.chars[1] = 0;
	}
	return cell;
}

/* Departure 1: step off the last column and back. */
static void cancel_wrap(struct vt102 *vt)
{
	if (vt->pending && vt102_cursor(vt).col == vt->cols - 1)
		put(vt, "\b\033[C");
	vt->pending = false;
}

static void save(struct vt102 *vt)
{
	put(vt, "\0337");
	vt->saved_pending = vt->pending;
}

/* Departure 4: writing the last cell over again makes the wrap pending. */
static void restore(struct vt102 *vt)
{
	vterm_cell_t cell;
	char bytes[32], *out = bytes;
	mbstate_t state = {};
	int i;

	cancel_wrap(vt);
	put(vt, "\0338");
	if (!vt->saved_pending || !vt->wrap)
		return;

	cell = vt102_cell(vt, vt102_cursor(vt).row, vt->cols - 1);
	for (i = 0; cell.chars[i]; i++)
		out += c32rtomb(out, cell.chars[i], &state);
	*out = '\0';
	put(vt, bytes);
	vt->pending = true;
}

static void after_reset(struct vt102 *vt)
{
	vt->top = 0;
	vt->bottom = vt->rows - 1;
	vt->wrap = true;
	vt->pending = false;
	save(vt);
}

static int region_bottom(const struct vt102 *vt, const struct step *step)
{
	return min(step->second ?: vt->rows, vt->rows);
}

/* Departure 6. */
bool vt102_takes_region(const struct vt102 *vt, const struct step *step)
{
	int top = step->first ?: 1;

	return top < region_bottom(vt, step) || (top == 1 && vt->rows == 1);
}

static void set_region(struct vt102 *vt, const struct step *step)
{
	if (!vt102_takes_region(vt, step))
		return;

	cancel_wrap(vt);
	vt->top = (step->first ?: 1) - 1;
	vt->bottom = region_bottom(vt, step) - 1;
	put_csi(vt, vt->top + 1, vt->bottom + 1, 'r');
}

/* Departure 2. */
static void stop_at_margin(struct vt102 *vt, int from)
{
	vterm_pos_t to = vt102_cursor(vt);

	if (from >= vt->top && to.row < vt->top)
		put_csi(vt, vt->top + 1, to.col + 1, 'H');
	else if (from <= vt->bottom && to.row > vt->bottom)
		put_csi(vt, vt->bottom + 1, to.col + 1, 'H');
}

/* Departure 7. */
static void without_region(struct vt102 *vt, const struct step *step)
{
	vterm_pos_t cursor = vt102_cursor(vt);

	put_csi(vt, 1, vt->rows, 'r');
	put_csi(vt, cursor.row + 1, cursor.col + 1, 'H');
	put(vt, step->bytes);
	put_csi(vt, vt->top + 1, vt->bottom + 1, 'r');
	put_csi(vt, cursor.row + 1, cursor.col + 1, 'H');
}

static void step_csi(struct vt102 *vt, const struct step *step)
{
	int row = vt102_cursor(vt).row;
	bool in_region = row >= vt->top && row <= vt->bottom;

	switch (step->final) {
	case 's':
		save(vt);
		return;
	case 'u':
		restore(vt);
		return;
	case 'r':
		set_region(vt, step);
		return;
	case 'S':
	case 'T':
		put(vt, step->bytes);
		return;
	case '@':
	case 'P':
		if (in_region)
			put(vt, step->bytes);
		else
			without_region(vt, step);
		break;
	case 'L':
	case 'M':
		put(vt, step->bytes);
		if (!in_region)
			return;
		put(vt, "\r");	/* departure 3 */
		break;
	default:
		put(vt, step->bytes);
	}
	if (strchr("ABEF", step->final))
		stop_at_margin(vt, row);
	cancel_wrap(vt);
}

void vt102_step(struct vt102 *vt, const struct step *step)
{
	if (step->kind == STEP_CSI) {
		step_csi(vt, step);
	} else if (step->kind == STEP_TEXT) {
		vt->pending = vt->wrap && !vt->pending && vt102_cursor(vt).col == vt->cols - 1;
		put(vt, step->bytes);
	} else if (step->final == '7') {
		save(vt);
	} else if (step->final == '8') {
		restore(vt);
	} else {
		put(vt, step->bytes);
		if (step->kind == STEP_WRAP)
			vt->wrap = step->final == 'h';
		if (step->kind != STEP_INERT && step->final != '\t' && step->final != 'h')
			cancel_wrap(vt);
		if (step->final == 'c')
			after_reset(vt);
	}
}

void vt102_csi(struct vt102 *vt, int first, int second, char final)
{
	struct step step = { .kind = STEP_CSI, .final = final, .first = first, .second = second };

	sprintf(step.bytes, "\033[%d;%d%c", first, second, final);
	vt102_step(vt, &step);
}

void vt102_open(struct vt102 *vt, int rows, int cols)
{
	*vt = (struct vt102){ .term = vterm_new(rows, cols), .rows = rows, .cols = cols };
	vterm_set_utf8(vt->term, 1);
	vterm_screen_reset(vterm_obtain_screen(vt->term), 1);
	after_reset(vt);
}
