// SPDX-License-Identifier: GPL-2.0-only
/* Seeded streams of text and sequences, one step at a time. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/kernel.h>

#include "libvterm.h"

static const struct {
	int cols;
	int rows;
} shapes[] = {
	{ 20, 4 }, { 20, 4 }, { 20, 4 }, { 16, 2 }, { 16, 4 }, { 20, 2 },
	{ 40, 2 }, { 8, 2 }, { 16, 1 }, { 80, 1 }, { 3, 3 },
};

/*
 * All are one cell wide in libvterm, and the mark composes with nothing. Its
 * base is not ASCII, after which libvterm loses a mark in the last column.
 */
static const char * const letters[] = {
	"\u00e9", "\u0416", "\u20ac", "\u2500", "\U00010348", "\u0416\u20d7",
};

static const char * const inert[] = {
	"\a", "\001", "\177", "\033[m", "\033[1;31m", "\033[38;5;200m", "\033[38:2:1:2:3m",
	"\033]0;title\a", "\033]2;title\033\\", "\033]8;;file:///tmp\033\\", "\033Pdata\033\\",
	"\033]204;glyph;5;1f001f001f001f00\a", "\033(B", "\033=", "\033>", "\033[2 q",
	"\033[?25h", "\033[?25l", "\033[?12h", "\033[?2004h", "\033[>4;2m", "\033[3J",
	"\033[2\030", "\033[1;2\032", "\033\030",
};

static int below(int limit)
{
	return random() % limit;
}

void stream_start(struct stream *stream, unsigned int seed)
{
	int shape;

	srandom(seed);
	shape = below(ARRAY_SIZE(shapes));
	stream->rows = shapes[shape].rows;
	stream->cols = shapes[shape].cols;
	/* A move or an erase shows little on a blank screen. */
	stream->run = below(2) * stream->rows * stream->cols;
}

static char one_of(const char *choices)
{
	return choices[below(strlen(choices))];
}

static int parameter(struct stream *stream)
{
	switch (below(12)) {
	case 0:
		return 65535 + below(3);
	case 1:
	case 2:
		return stream->cols - 1 + below(3);
	case 3:
		return below(stream->cols);
	default:
		return below(stream->rows + 2);
	}
}

static char *put_parameter(char *out, int value)
{
	if (!value && below(4))
		return out;
	return out + sprintf(out, "%0*d", 1 + below(2), value);
}

static void make_csi(struct stream *stream, struct step *step)
{
	char *out = stpcpy(step->bytes, "\033[");

	step->kind = STEP_CSI;
	step->final = one_of("ABCDEFGHHHdfJKKX@PLMSTrrsu");
	if (strchr("JK", step->final))
		step->first = below(3);
	else if (!strchr("su", step->final))
		step->first = parameter(stream);
	out = put_parameter(out, step->first);

	if (strchr("Hfr", step->final) && below(4)) {
		step->second = parameter(stream);
		*out++ = ';';
		out = put_parameter(out, step->second);
	}
	*out = step->final;
}

void stream_next(struct stream *stream, struct step *step)
{
	unsigned int roll = below(100);

	memset(step, 0, sizeof(*step));
	if (!stream->run && roll < 25)
		stream->run = roll < 5 ? stream->cols : 1 + below(4);

	if (stream->run) {
		stream->run--;
		step->kind = STEP_TEXT;
		if (below(16))
			step->bytes[0] = ' ' + below(95);
		else
			sprintf(step->bytes, "%s", letters[below(ARRAY_SIZE(letters))]);
	} else if (roll < 45) {
		step->kind = STEP_CONTROL;
		step->final = one_of("\n\n\n\n\n\n\n\n\r\r\r\b\b\t\t\t\f");
		step->bytes[0] = step->final;
	} else if (roll < 57) {
		step->kind = STEP_ESC;
		step->final = one_of("777888DDDEEEMMMc");
		sprintf(step->bytes, "\033%c", step->final);
	} else if (roll < 60) {
		step->kind = STEP_WRAP;
		step->final = one_of("hhl");
		sprintf(step->bytes, "\033[?7%c", step->final);
	} else if (roll < 66) {
		step->kind = STEP_INERT;
		sprintf(step->bytes, "%s", inert[below(ARRAY_SIZE(inert))]);
	} else {
		make_csi(stream, step);
	}
}
