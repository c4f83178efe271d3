// SPDX-License-Identifier: GPL-2.0-only
/* Cases that are data: bytes to write, and what the display then shows. */
#include <linux/ctype.h>
#include <linux/fcntl.h>
#include <linux/string.h>

#include "script.h"

#define ROWS_OF_ONES	"0101010101010101"
#define CELLS		80

/* These undo any script without the repair pass of a reset, which is slow to simulate. */
static const char ansi_start[] = CSI "r" CSI "?7h\f" ESC "7"
	OSC "204;glyph;0;" ROWS_OF_ONES "\a" OSC "204;glyph;5;" ROWS_OF_ONES "\a"
	OSC "204;glyph;63;" ROWS_OF_ONES "\a";
static const char charlcd_start[] = "\f" CSI "LD"
	CSI "LG0" ROWS_OF_ONES ";" CSI "LG5" ROWS_OF_ONES ";";

void script_write(struct kunit *test, struct file *file, const char *text)
{
	bench_write(test, file, text, strlen(text));
}

const char *script_read(struct kunit *test)
{
	const char *from = bench_read(test);
	char *text = kunit_kzalloc(test, strlen(from) + 1, GFP_KERNEL);
	char *to = text;

	KUNIT_ASSERT_NOT_NULL(test, text);
	for (; *from; from++) {
		while (*from == '\n' && to > text && to[-1] == ' ')
			to--;
		*to++ = *from;
	}
	while (to > text && to[-1] == '\n')
		to--;
	*to = '\0';
	return text;
}

void script_expect_cursor(struct kunit *test, int row, int column)
{
	struct bench *bench = test->priv;
	int at_row, at_column;

	sim_board_cursor_at(bench->board, &at_row, &at_column);
	KUNIT_EXPECT_EQ(test, at_row, row);
	KUNIT_EXPECT_EQ(test, at_column, column);
}

/* Each cell's ROM code or dots: which slot holds a glyph is not to be seen. */
static void take_picture(struct kunit *test, u64 picture[CELLS])
{
	struct bench *bench = test->priv;
	const struct sim_glass *glass = &bench->board->wiring.glass;
	int i, code;

	for (i = 0; i < glass->rows * glass->columns; i++) {
		int row = i / glass->columns, column = i % glass->columns;

		code = sim_board_cell(bench->board, row, column);
		picture[i] = code < 16 ? bench_dots(test, row, column) : BIT_ULL(63) | code;
	}
}

/* What the glass should be, if the script has no string for it; else NULL. */
static u64 *wanted_picture(struct kunit *test, const struct script *script)
{
	const char *byte = script->text;
	u64 *picture;

	while (*byte && isascii(*byte))
		byte++;
	if (script->glass || !*byte)
		return NULL;

	picture = kunit_kcalloc(test, 2 * CELLS, sizeof(*picture), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, picture);
	bench_print(test, ansi_start);
	bench_print(test, script->text);
	take_picture(test, picture);
	bench_print(test, "\f");
	return picture;
}

static void judge(struct kunit *test, const struct script *script, u64 *picture, const char *how)
{
	bench_sync(test);
	KUNIT_ASSERT_STREQ_MSG(test, script_read(test), script->text, "%s", how);
	if (picture) {
		take_picture(test, picture + CELLS);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(picture, picture + CELLS, CELLS * sizeof(u64)), 0,
				    "%s: the glass is %s", how, bench_glass(test));
	} else {
		KUNIT_ASSERT_STREQ_MSG(test, bench_glass(test), script->glass ?: script->text,
				       "%s", how);
	}
	if (script->dots)
		KUNIT_ASSERT_EQ_MSG(test, bench_dots(test, 0, 0), script->dots, "%s", how);
}

/* Write @first bytes, and then the rest @each at a time. */
static void play(struct kunit *test, const struct script *script, size_t first, size_t each)
{
	struct file *file = bench_open(test, "/dev/lcd204", O_WRONLY);
	size_t at;

	bench_write(test, file, script->bytes, first);
	for (at = first; at < script->size; at += each)
		bench_write(test, file, script->bytes + at, min(each, script->size - at));
	bench_close(test, file);
}

static void run(struct kunit *test, const char *dialect, const char *start)
{
	const struct script *script = test->param_value;
	struct bench *bench;
	u64 *picture;
	char how[48];
	size_t cut;

	bench = bench_attach_sized(test, BENCH_8BIT, script->columns ?: 20, script->rows ?: 4);
	picture = wanted_picture(test, script);
	KUNIT_ASSERT_EQ(test, bench_store(test, "dialect", dialect), 0);

	for (cut = 0; cut < script->size; cut++) {
		script_write(test, bench->file, start);
		play(test, script, cut, script->size);
		snprintf(how, sizeof(how), "cut after %zu bytes", cut);
		judge(test, script, picture, how);
	}
	script_write(test, bench->file, start);
	play(test, script, 0, 1);
	judge(test, script, picture, "a byte at a time");
}

void script_run_ansi(struct kunit *test)
{
	run(test, "ansi", ansi_start);
}

void script_run_charlcd(struct kunit *test)
{
	run(test, "charlcd", charlcd_start);
}
