// SPDX-License-Identifier: GPL-2.0-only
/* lcd204-viewer: show what the model shows. */
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "state.h"

#define DEFAULT_WIDTH	80

/* The demo's guest has no libpng. */
#ifdef NO_PNG
#define picture_save(...)	errx(2, "this build cannot save pictures")
#endif

static const char usage[] =
	"usage: lcd204-viewer [--rom ROM] [--png FILE] [--text] [--colour] STATE_FILE\n"
	"\n"
	"Draw the model dot for dot, or as --text does if the terminal is too narrow.\n"
	"A STATE_FILE of - is standard input.\n"
	"\n"
	"  --rom ROM   the font ROM: a00 (default), a02, 0b, 0t, ks0073, st7032 or us2066\n"
	"  --png FILE  save a picture instead\n"
	"  --text      print characters instead; a CGRAM cell is a shaded block\n"
	"  --colour    use colour even if the output is not a terminal\n";

static int terminal_width(void)
{
	const char *columns = getenv("COLUMNS");
	struct winsize size;

	if (columns && atoi(columns) > 0)
		return atoi(columns);
	if (!ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_col)
		return size.ws_col;
	return DEFAULT_WIDTH;
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "rom", required_argument, NULL, 'r' },
		{ "png", required_argument, NULL, 'p' },
		{ "text", no_argument, NULL, 't' },
		{ "colour", no_argument, NULL, 'c' },
		{ "color", no_argument, NULL, 'c' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	bool text = false, colour = isatty(STDOUT_FILENO) && !*(getenv("NO_COLOR") ?: "");
	const struct rom *rom = rom_find("a00");
	const char *png = NULL;
	struct picture picture;
	struct panel panel;
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'r':
			rom = rom_find(optarg);
			if (!rom)
				errx(2, "--rom takes a00, a02, 0b, 0t, ks0073, st7032 or us2066");
			break;
		case 'p':
			png = optarg;
			break;
		case 't':
			text = true;
			break;
		case 'c':
			colour = true;
			break;
		case 'h':
			fputs(usage, stdout);
			return 0;
		default:
			fputs(usage, stderr);
			return 2;
		}
	}
	if (optind != argc - 1) {
		fputs(usage, stderr);
		return 2;
	}

	state_read(&panel, argv[optind]);
	rom_fit(rom, &panel);
	if (png) {
		panel_paint(&panel, &picture);
		picture_save(&picture, png);
		free(picture.pixels);
	}
	if (text)
		panel_print_text(&panel, stdout);
	else if (!png)
		panel_print(&panel, stdout, terminal_width(), INT_MAX, colour);
	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");
	return 0;
}
