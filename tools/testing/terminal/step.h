/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded streams of text and sequences, one step at a time. */
#ifndef STEP_H
#define STEP_H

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

#endif
