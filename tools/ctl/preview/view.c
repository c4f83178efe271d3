// SPDX-License-Identifier: GPL-2.0-only
/*
 * The preview's drawing. A terminal follows each change, and anything else gets the last state.
 * If others print to the terminal too, the drawing stays at the top and their text scrolls below.
 */
#include <sys/ioctl.h>

#include "preview.h"

#define DEFAULT_WIDTH	80
#define SPARE_LINES	3	/* for the light, and for what others print */

static FILE *out;
static bool live, pinned;
static int lines;

void view_draw(const struct panel *panel, bool last)
{
	const char *columns = getenv("COLUMNS") ?: "";
	struct winsize size = {};
	int before = lines;

	if (live == last)
		return;
	ioctl(fileno(out), TIOCGWINSZ, &size);
	if (pinned && !before) {
		/* What the terminal shows is scrolled away, which keeps it in its history. */
		for (int i = 0; i < size.ws_row; i++)
			fputc('\n', out);
	}
	if (pinned)
		fputs("\0337\033[H", out);
	else if (before)
		fprintf(out, "\r\033[%dA", before);
	lines = 1 + panel_print(panel, out, size.ws_col ?: max(atoi(columns), 0) ?: DEFAULT_WIDTH,
				(size.ws_row ?: INT_MAX) - SPARE_LINES,
				live && !*(getenv("NO_COLOR") ?: ""));
	fprintf(out, panel->backlight ? " light %d%%" : " light off", panel->backlight);
	fputs(live ? "\033[K\n" : "\n", out);
	/* The scroll region is set each time, since a change of the terminal's size resets it. */
	if (pinned)
		fprintf(out, "\033[%dr\0338", lines + 1);
	if (pinned && lines != before)
		fprintf(out, "\033[%dH\033[J", lines + 1);
	fflush(out);
}

static void release_terminal(void)
{
	fputs("\0337\033[r\0338", out);
	fflush(out);
}

void view_start(FILE *stream, bool shared)
{
	static char buffer[64 * 1024];

	/* A drawing goes out in one write, so that no other program's text gets into it. */
	out = stream;
	setvbuf(out, buffer, _IOFBF, sizeof(buffer));
	live = isatty(fileno(out));
	pinned = live && shared;
	if (pinned)
		atexit(release_terminal);
}
