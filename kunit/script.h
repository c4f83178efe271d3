/* SPDX-License-Identifier: GPL-2.0-only */
/* Cases that are data: bytes to write, and what the display then shows. */
#ifndef SCRIPT_H
#define SCRIPT_H

#include "fixture/bench.h"

#define ESC	"\033"
#define CSI	ESC "["
#define OSC	ESC "]"

/* A string literal, which may hold NULs, as the two members of a script. */
#define BYTES(_literal)	.bytes = _literal, .size = sizeof(_literal) - 1

/* The dots that glyphs 0, 5 and 63 have when a script begins. */
#define SCRIPT_DOTS	0x0101010101010101ULL

/**
 * struct script - one case
 * @name: the behaviour
 * @bytes: what one open file writes
 * @size: how many bytes that is
 * @text: what read() then gives, less trailing blanks and blank rows
 * @glass: what bench_glass() gives. If NULL it is @text, or for text outside
 *	ASCII the picture that writing @text gives.
 * @dots: if not 0, the glyph in the first cell
 * @columns: the display's width, if it is not 20x4
 * @rows: its height
 */
struct script {
	const char *name;
	const char *bytes;
	size_t size;
	const char *text;
	const char *glass;
	u64 dots;
	int columns;
	int rows;
};

/* Run the test's parameter: in one write, cut in two at every byte, and a byte at a time. */
void script_run_ansi(struct kunit *test);
void script_run_charlcd(struct kunit *test);

/* Defines a case named @_array that runs each script in it. */
#define SCRIPT_CASE(_run, _array) \
	{ .run_case = _run, .name = #_array, .generate_params = _array##_gen_params }

/* read(), less trailing blanks and blank rows. */
const char *script_read(struct kunit *test);

void script_write(struct kunit *test, struct file *file, const char *text);

/* Rows and columns count from 0. Both are -1 if no cursor is to be seen. */
void script_expect_cursor(struct kunit *test, int row, int column);

#endif
