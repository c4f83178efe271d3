// SPDX-License-Identifier: GPL-2.0-only
/* Seeded streams of text and sequences, one step at a time. */
#include <stdio.h>
#include <string.h>

#include <linux/kernel.h>

#include "step.h"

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

/* SplitMix64: neighbouring seeds give unrelated streams. */
unsigned int stream_below(struct stream *stream, unsigned int limit)
{
	u64 z = stream->random += 0x9e3779b97f4a7c15;

	z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
	z = (z ^ z >> 27) * 0x94d049bb133111eb;
	return (z ^ z >> 31) % limit;
}

void stream_start(struct stream *stream, u64 seed)
{
	unsigned int shape;

	stream->random = seed;
	shape = stream_below(stream, ARRAY_SIZE(shapes));
	stream->rows = shapes[shape].rows;
	stream->cols = shapes[shape].cols;
	/* A move or an erase shows little on a blank screen. */
	stream->run = stream_below(stream, 2) * stream->rows * stream->cols;
}

static char one_of(struct stream *stream, const char *choices)
{
	return choices[stream_below(stream, strlen(choices))];
}

static int parameter(struct stream *stream)
{
	switch (stream_below(stream, 12)) {
	case 0:
		return 65535 + stream_below(stream, 3);
	case 1:
	case 2:
		return stream->cols - 1 + stream_below(stream, 3);
	case 3:
		return stream_below(stream, stream->cols);
	default:
		return stream_below(stream, stream->rows + 2);
	}
}

static char *put_parameter(struct stream *stream, char *out, int value)
{
	if (!value && stream_below(stream, 4))
		return out;
	return out + sprintf(out, "%0*d", 1 + stream_below(stream, 2), value);
}

static void make_csi(struct stream *stream, struct step *step)
{
	char *out = stpcpy(step->bytes, "\033[");

	step->kind = STEP_CSI;
	step->final = one_of(stream, "ABCDEFGHHHdfJKKX@PLMSTrrsu");
	if (strchr("JK", step->final))
		step->first = stream_below(stream, 3);
	else if (!strchr("su", step->final))
		step->first = parameter(stream);
	out = put_parameter(stream, out, step->first);

	if (strchr("Hfr", step->final) && stream_below(stream, 4)) {
		step->second = parameter(stream);
		*out++ = ';';
		out = put_parameter(stream, out, step->second);
	}
	*out = step->final;
}

static void make_text(struct stream *stream, struct step *step)
{
	step->kind = STEP_TEXT;
	if (stream_below(stream, 16))
		step->bytes[0] = ' ' + stream_below(stream, 95);
	else
		sprintf(step->bytes, "%s", letters[stream_below(stream, ARRAY_SIZE(letters))]);
}

void stream_next(struct stream *stream, struct step *step)
{
	unsigned int roll = stream_below(stream, 100);

	memset(step, 0, sizeof(*step));
	if (!stream->run && roll < 25)
		stream->run = roll < 5 ? stream->cols : 1 + stream_below(stream, 4);

	if (stream->run) {
		stream->run--;
		make_text(stream, step);
	} else if (roll < 45) {
		step->kind = STEP_CONTROL;
		step->final = one_of(stream, "\n\n\n\n\n\n\n\n\r\r\r\b\b\t\t\t\f");
		step->bytes[0] = step->final;
	} else if (roll < 57) {
		step->kind = STEP_ESC;
		step->final = one_of(stream, "777888DDDEEEMMMc");
		sprintf(step->bytes, "\033%c", step->final);
	} else if (roll < 60) {
		step->kind = STEP_WRAP;
		step->final = one_of(stream, "hhl");
		sprintf(step->bytes, "\033[?7%c", step->final);
	} else if (roll < 66) {
		step->kind = STEP_INERT;
		sprintf(step->bytes, "%s", inert[stream_below(stream, ARRAY_SIZE(inert))]);
	} else {
		make_csi(stream, step);
	}
}
