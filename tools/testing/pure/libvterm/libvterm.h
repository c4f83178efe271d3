/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of libvterm.c: step.c's seeded streams, and vt102.c's terminal. */
#ifndef LIBVTERM_H
#define LIBVTERM_H

/* ../stage.sh gives its types the names vterm_t, vterm_pos_t and vterm_cell_t. */
#include <vterm.h>

enum step_kind {
	STEP_TEXT,	/* one cell's worth */
	STEP_CONTROL,
	STEP_ESC,
	STEP_CSI,
	STEP_WRAP,	/* @final is 'h' or 'l' */
	STEP_INERT,	/* changes neither cells nor cursor */
};

/* @first and @second are 0 where @bytes leaves the parameter out. */
struct step {
	enum step_kind kind;
	char final;
	int first;
	int second;
	char bytes[64];
};

struct stream {
	int rows;
	int cols;
	int run;	/* characters still to come in a run of text */
};

void stream_start(struct stream *stream, unsigned int seed);
void stream_next(struct stream *stream, struct step *step);

/* All but @term is what libvterm has no call to tell. */
struct vt102 {
	vterm_t *term;
	int rows;
	int cols;
	int top;
	int bottom;
	bool wrap;
	bool pending;
	bool saved_pending;
};

void vt102_open(struct vt102 *vt, int rows, int cols);
void vt102_step(struct vt102 *vt, const struct step *step);
void vt102_csi(struct vt102 *vt, int first, int second, char final);
bool vt102_takes_region(const struct vt102 *vt, const struct step *step);
vterm_pos_t vt102_cursor(const struct vt102 *vt);

/* A blank cell is a space. */
vterm_cell_t vt102_cell(const struct vt102 *vt, int row, int col);

#endif
