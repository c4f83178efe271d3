// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl: everyday jobs on an lcd204 display. These are its subcommands. */
#include "../lib/device.h"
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
	{ "backlight", run_control, "", 0, 1, "[on|off|toggle]",
	  "switch the backlight, or print its state" },
	{ "brightness", run_control, "", 0, 1, "[0-100]",
	  "set or print the backlight's level" },
	{ "contrast", run_control, "", 0, 1, "[0-100]",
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
	} else {
		puts("usage: lcd204ctl [-d DEVICE] COMMAND [ARGUMENT]...\n\nCommands:");
		for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
			printf("  %-12s%s\n", commands[i].name, commands[i].summary);
		puts("\nOptions:");
	}
	args_print_options(command);
	puts("\nExit codes: 0 done, 1 other error, 2 bad input, 3 no display, 4 no permission,\n"
	     "5 the display does not answer, 6 the display cannot do that.");
}

int main(int argc, char **argv)
{
	struct args args = {
		.device = device_default(),
		.operands = must(calloc(argc + 1, sizeof(char *))),
	};
	enum status status = args_parse(&args, argc, argv) ? args.command->run(&args) : STATUS_OK;

	free(args.operands);
	if (fflush(stdout) || ferror(stdout))
		fail(STATUS_OTHER, "cannot write to standard output: %s", strerror(errno));
	return status;
}
