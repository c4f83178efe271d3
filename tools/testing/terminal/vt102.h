/* SPDX-License-Identifier: GPL-2.0-only */
/* libvterm, brought in line with the VT102. */
#ifndef VT102_H
#define VT102_H

/* stage.sh gives its types the names vterm_t, vterm_pos_t and vterm_cell_t. */
#include <vterm.h>

#include "step.h"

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
