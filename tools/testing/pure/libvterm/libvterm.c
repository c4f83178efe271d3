// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: libvterm FIRST_SEED COUNT
 *
 * Give each seed's stream to the driver's parser and to libvterm, and compare cells and cursor
 * after every step. The contract is a VT102 with the three departures of the ansi dialect, each
 * spelled in the VT102's own sequences. It never looks at the driver's screen.
 */
#include <err.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "libvterm.h"
#include "terminal/parser.h"

#define MOVES	24	/* steps in a stream that are not text */

/* On the hidden row, the VT102's cursor waits on the row above. */
struct contract {
	struct vt102 vt;
	bool hidden;
	bool saved_hidden;
};

static const struct step carriage_return = { STEP_CONTROL, '\r', .bytes = "\r" };
static const struct step line_feed = { STEP_CONTROL, '\n', .bytes = "\n" };

static bool is(const struct step *step, enum step_kind kind, const char *finals)
{
	return step->kind == kind && strchr(finals, step->final);
}

/* Erase the display from or up to the hidden row, which lies between two visible ones. */
static void erase_beside(struct vt102 *vt, int extent)
{
	vterm_pos_t cursor = vt102_cursor(vt);

	if (extent == 0 && cursor.row == vt->rows - 1)
		return;

	if (extent == 0)
		vt102_csi(vt, cursor.row + 2, 1, 'H');
	else
		vt102_csi(vt, cursor.row + 1, vt->cols, 'H');
	vt102_csi(vt, extent, 0, 'J');
	vt102_csi(vt, cursor.row + 1, cursor.col + 1, 'H');
}

/* Returns true if nothing of the step is left to do. */
static bool on_hidden_row(struct contract *contract, const struct step *step)
{
	struct vt102 *vt = &contract->vt;

	if (step->kind == STEP_TEXT || is(step, STEP_CONTROL, "\n") || is(step, STEP_ESC, "DE")) {
		vt102_step(vt, &line_feed);
		contract->hidden = false;
		contract->saved_hidden = false;
		return false;
	}
	if (is(step, STEP_CSI, "AF") || is(step, STEP_ESC, "M")) {
		if (step->final == 'F')
			vt102_step(vt, &carriage_return);
		if (step->first > 1)
			vt102_csi(vt, step->first - 1, 0, 'A');
		contract->hidden = false;
		return true;
	}
	if (is(step, STEP_CSI, "J")) {
		erase_beside(vt, step->first);
		return true;
	}
	if (is(step, STEP_CSI, "LM"))
		vt102_step(vt, &carriage_return);
	return is(step, STEP_CSI, "KX@PLM");
}

static void contract_step(struct contract *contract, const struct step *step)
{
	struct vt102 *vt = &contract->vt;

	if (contract->hidden && on_hidden_row(contract, step))
		return;

	/* Any line feed that scrolls brings a saved hidden row into view. */
	if (vt102_cursor(vt).row == vt->bottom &&
	    (is(step, STEP_ESC, "DE") || (step->kind == STEP_TEXT && vt->pending)))
		contract->saved_hidden = false;

	if (is(step, STEP_CONTROL, "\n")) {
		vt102_step(vt, &carriage_return);
		contract->hidden = vt102_cursor(vt).row == vt->bottom;
		if (!contract->hidden)
			vt102_step(vt, step);
		return;
	}

	if (is(step, STEP_CONTROL, "\f")) {
		vt102_csi(vt, 2, 0, 'J');
		vt102_csi(vt, 1, 1, 'H');
	} else {
		vt102_step(vt, step);
	}

	if (is(step, STEP_ESC, "7") || is(step, STEP_CSI, "s"))
		contract->saved_hidden = contract->hidden;
	else if (is(step, STEP_ESC, "8") || is(step, STEP_CSI, "u"))
		contract->hidden = contract->saved_hidden && vt102_cursor(vt).row == vt->bottom;
	else if (is(step, STEP_ESC, "c"))
		*contract = (struct contract){ .vt = *vt };
	else if (is(step, STEP_CSI, "Hfd") || is(step, STEP_CONTROL, "\f") ||
		 (is(step, STEP_CSI, "r") && vt102_takes_region(vt, step)))
		contract->hidden = false;
}

static bool same_screen(const struct lcd204_screen *screen, const struct vt102 *vt)
{
	vterm_pos_t cursor = vt102_cursor(vt);
	int i;

	for (i = 0; i < vt->rows * vt->cols; i++) {
		vterm_cell_t cell = vt102_cell(vt, i / vt->cols, i % vt->cols);

		if (screen->cells[i].ch != cell.chars[0] ||
		    screen->cells[i].joined[0] != cell.chars[1])
			return false;
	}
	return cursor.row == screen->row && cursor.col == screen->col;
}

static void show_screens(const struct lcd204_screen *screen, const struct vt102 *vt)
{
	vterm_pos_t cursor = vt102_cursor(vt);
	int row, col;

	printf("\ndriver, cursor at %d,%d; libvterm, at %d,%d:\n",
	       screen->row, screen->col, cursor.row, cursor.col);
	for (row = 0; row < vt->rows; row++) {
		putchar('|');
		for (col = 0; col < vt->cols; col++)
			printf("%lc", screen->cells[row * vt->cols + col].ch);
		printf("|  |");
		for (col = 0; col < vt->cols; col++)
			printf("%lc", vt102_cell(vt, row, col).chars[0]);
		puts("|");
	}
}

static void show_step(const struct step *step)
{
	const char *byte;

	for (byte = step->bytes; *byte; byte++)
		printf(*byte < ' ' || *byte == 0x7f || *byte == '\\' ? "\\%03o" : "%c", *byte);
}

static void feed_split(struct lcd204_parser *parser, struct lcd204_screen *screen,
		       const struct step *step)
{
	size_t length = strlen(step->bytes), cut = random() % length;
	const u8 *bytes = (const u8 *)step->bytes;

	lcd204_parser_feed(parser, screen, LCD204_DIALECT_ANSI, bytes, cut);
	lcd204_parser_feed(parser, screen, LCD204_DIALECT_ANSI, bytes + cut, length - cut);
}

static bool run_stream(unsigned int seed, bool show)
{
	static struct lcd204_cell storage[LCD204_MAX_CELLS];
	struct lcd204_parser parser = {};
	struct contract contract = {};
	struct lcd204_screen screen;
	unsigned int moves = 0;
	struct stream stream;
	struct step step;
	bool same = true;

	stream_start(&stream, seed);
	lcd204_screen_init(&screen, storage, stream.rows, stream.cols);
	vt102_open(&contract.vt, stream.rows, stream.cols);
	while (same && moves < MOVES) {
		stream_next(&stream, &step);
		if (show)
			show_step(&step);
		feed_split(&parser, &screen, &step);
		contract_step(&contract, &step);
		moves += step.kind != STEP_TEXT;
		/* A run of text counts as one step: comparing is what takes the time. */
		if (!stream.run)
			same = same_screen(&screen, &contract.vt);
	}
	if (show)
		show_screens(&screen, &contract.vt);
	vterm_free(contract.vt.term);
	return same;
}

int main(int argc, char **argv)
{
	long seed, count;

	if (argc != 3 || atol(argv[2]) < 1)
		errx(2, "usage: libvterm FIRST_SEED COUNT");
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(2, "the locale C.UTF-8 is missing");
	for (seed = atol(argv[1]), count = atol(argv[2]); count--; seed++) {
		if (!run_stream(seed, false)) {
			printf("seed %ld differs after:\n", seed);
			run_stream(seed, true);
			return 1;
		}
	}
	return 0;
}
