// SPDX-License-Identifier: GPL-2.0-only
/* The list of subcommands, and --help. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "ctl.h"

static const struct command commands[] = {
	{ "print", run_print, "rcwaS", 1, INT_MAX, "[OPTION]... TEXT...",
	  "put text on a row, cut or padded to fit" },
	{ "wrap", run_wrap, "rcwHaS", 1, INT_MAX, "[OPTION]... TEXT...",
	  "put text on several rows, broken between words" },
	{ "big", run_big, "rcwHa", 1, INT_MAX, "[OPTION]... TEXT...",
	  "show a time or a reading in digits 2 to 4 rows high" },
	{ "clear", run_clear, "r", 0, 0, "[-r ROW]",
	  "blank the display, or one row" },
	{ "show", run_show, "r", 0, 0, "[-r ROW]",
	  "print what the display holds" },
	{ "backlight", run_backlight, "", 0, 1, "[on|off|toggle]",
	  "switch the backlight, or print its state" },
	{ "brightness", run_brightness, "", 0, 1, "[0-100]",
	  "set or print the backlight's level" },
	{ "contrast", run_contrast, "", 0, 1, "[0-100]",
	  "set or print the contrast" },
	{ "bar", run_bar, "rcwlm", 1, 1, "[OPTION]... VALUE",
	  "draw a bar graph" },
	{ "marquee", run_marquee, "rcwinS", 1, INT_MAX, "[OPTION]... TEXT...",
	  "scroll text that is too long for its row" },
	{ "glyph", run_glyph, "R", 1, 2, "[--remove] 0-63|CHARACTER|U+XXXX [FILE]",
	  "define a character from 5x8 text art, and print it" },
	{ "alert", run_alert, "t", 1, INT_MAX, "[-t SECONDS] TEXT...",
	  "cover the screen with text for a while, and light it" },
	{ "pages", run_pages, "iDK", 0, 1, "[OPTION]... [FOLDER]",
	  "show a folder's pages in turn, or the built-in ones" },
	{ "preview", run_preview, "ZFXG", 0, INT_MAX, "[OPTION]... [-- COMMAND...]",
	  "draw a display in the terminal, for COMMAND or for standard input" },
	{ "check", run_check, "PO", 1, INT_MAX, "[OPTION]... DESCRIPTION [CHANGES]...",
	  "print a display's description in canonical form, or why it is refused" },
	{ "scan", run_scan, "E", 0, 1, "[--native] [BUS]",
	  "list I2C buses, and where a display may be" },
	{ "guide", run_guide, "", 0, 1, "[DESCRIPTION]",
	  "find a display's description by asking what it shows" },
	{ "doctor", run_doctor, "NT", 0, 0, "[--no-pattern] [--report]",
	  "find out why the display does not work" },
};

static const struct {
	char letter;
	const char *text;
} option_help[] = {
	{ 'r', "-r, --row ROW        the row; the top one is 1" },
	{ 'c', "-c, --column COLUMN  the first column (default 1)" },
	{ 'w', "-w, --width CELLS    the cells to fill (default: the rest of the row)" },
	{ 'H', "-H, --height ROWS    the rows to fill (default: down to the bottom)" },
	{ 'a', "-a, --align HOW      left, center or right (default left)" },
	{ 'l', "-l, --label TEXT     text before the bar" },
	{ 'm', "-m, --max NUMBER     the value of a full bar (default 100)" },
	{ 'i', "-i, --interval TIME  marquee: ms between steps (default 350)\n"
	       "                       pages: seconds that a page stays (default 5)" },
	{ 'n', "-n, --count ROUNDS   stop after so many rounds (default: never)" },
	{ 'S', "    --stdin          in place of TEXT, show each line of standard input" },
	{ 't', "-t, --time SECONDS   how long it stays (default 10)" },
	{ 'D', "    --night FROM-TO  put the light out between these times, as in 22:30-07:00" },
	{ 'K', "    --keep-trying    wait for a display that is not there, or has gone" },
	{ 'Z', "    --size COLSxROWS the display's size (default 20x4)" },
	{ 'F', "    --rom NAME       its font ROM (default a00)" },
	{ 'X', "    --text           draw nothing, and print the screen's text at the end" },
	{ 'G', "    --gif FILE       also record a moving picture" },
	{ 'R', "    --remove         take the character's own glyph away" },
	{ 'N', "    --no-pattern     leave what the display shows alone" },
	{ 'E', "    --native         also send 0x3c to 0x3f a write of no bytes, if a read fails" },
	{ 'T', "    --report         print what a hardware report needs, and change nothing" },
	{ 'P', "    --partial        spell the words, but do not judge them together" },
	{ 'O', "    --no-node        refuse what needs a device tree node, as the module does" },
};

const struct command *command_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	fail(STATUS_USAGE, "unknown command '%s'; see lcd204ctl --help", name);
}

void command_help(const struct command *command)
{
	if (command) {
		printf("usage: lcd204ctl [-d DEVICE] %s %s\n\n  %s\n\nOptions:\n",
		       command->name, command->synopsis, command->summary);
		for (size_t i = 0; i < ARRAY_SIZE(option_help); i++)
			if (strchr(command->options, option_help[i].letter))
				printf("  %s\n", option_help[i].text);
	} else {
		puts("usage: lcd204ctl [-d DEVICE] COMMAND [ARGUMENT]...\n\nCommands:");
		for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
			printf("  %-12s%s\n", commands[i].name, commands[i].summary);
		puts("\nOptions:");
	}
	puts("  -d, --device DEVICE  the display's name or path\n"
	     "                       (default: $LCD204_DEVICE, or else /dev/lcd204)\n"
	     "  -h, --help           this text; after a command, that command's options\n"
	     "  -V, --version        the version\n\n"
	     "Exit codes: 0 done, 1 other error, 2 bad input, 3 no display, 4 no permission,\n"
	     "5 the display does not answer, 6 the display cannot do that.");
}
