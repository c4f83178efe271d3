// SPDX-License-Identifier: GPL-2.0-only
/* Reading lcd204ctl's command line into a struct args. */
#include <ctype.h>
#include <getopt.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ctl.h"

#define OPERAND	1	/* getopt_long() returns this for a word that is no option */
#define MOST_SECONDS	1000000

/*
 * Each digit is listed as an option with an optional value. getopt_long() then hands over a
 * word such as "-5 dB" whole, and it can be taken as text without a "--" before it.
 */
static const char letters[] = "-:d:hVr:c:w:H:a:l:m:i:n:t:0::1::2::3::4::5::6::7::8::9::.::";

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, 'w' },
	{ "height", required_argument, NULL, 'H' },
	{ "align", required_argument, NULL, 'a' },
	{ "label", required_argument, NULL, 'l' },
	{ "max", required_argument, NULL, 'm' },
	{ "interval", required_argument, NULL, 'i' },
	{ "count", required_argument, NULL, 'n' },
	{ "remove", no_argument, NULL, 'R' },
	{ "no-pattern", no_argument, NULL, 'N' },
	{ "native", no_argument, NULL, 'E' },
	{ "report", no_argument, NULL, 'T' },
	{ "partial", no_argument, NULL, 'P' },
	{ "no-node", no_argument, NULL, 'O' },
	{ "stdin", no_argument, NULL, 'S' },
	{ "time", required_argument, NULL, 't' },
	{ "night", required_argument, NULL, 'D' },
	{ "keep-trying", no_argument, NULL, 'K' },
	{ "size", required_argument, NULL, 'Z' },
	{ "rom", required_argument, NULL, 'F' },
	{ "gif", required_argument, NULL, 'G' },
	{ "text", no_argument, NULL, 'X' },
	{}
};

/* Numbers often come from other programs, with blanks or a carriage return around them. */
static const char *skip_blanks(const char *text)
{
	return text + strspn(text, " \t\r\n");
}

int parse_integer(const char *what, const char *text, int min, int max)
{
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end == text || *skip_blanks(end) || value < min || value > max)
		fail(STATUS_USAGE, "%s must be a whole number from %d to %d, not '%s'",
		     what, min, max, text);
	return value;
}

double parse_decimal(const char *what, const char *text)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || *skip_blanks(end) || !isfinite(value))
		fail(STATUS_USAGE, "%s must be a number such as 42 or 0.75, not '%s'", what, text);
	return value;
}

long long parse_seconds(const char *what, const char *text)
{
	double seconds = parse_decimal(what, text);

	if (seconds <= 0 || seconds > MOST_SECONDS)
		fail(STATUS_USAGE, "%s must be above 0 and at most %d seconds, not '%s'", what,
		     MOST_SECONDS, text);
	return seconds * 1000 + 0.5;
}

static enum align parse_align(const char *text)
{
	if (!strcmp(text, "left"))
		return ALIGN_LEFT;
	if (!strcmp(text, "center") || !strcmp(text, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(text, "right"))
		return ALIGN_RIGHT;
	fail(STATUS_USAGE, "--align must be left, center or right, not '%s'", text);
}

static void set_option(struct args *args, int letter, char *value)
{
	switch (letter) {
	case 'd':
		args->device = value;
		break;
	case 'r':
		args->row = parse_integer("--row", value, 1, LCD204_MAX_ROWS);
		break;
	case 'c':
		args->column = parse_integer("--column", value, 1, LCD204_MAX_COLS);
		break;
	case 'w':
		args->width = parse_integer("--width", value, 1, LCD204_MAX_COLS);
		break;
	case 'H':
		args->height = parse_integer("--height", value, 1, LCD204_MAX_ROWS);
		break;
	case 'a':
		args->align = parse_align(value);
		break;
	case 'l':
		args->label = value;
		break;
	case 'm':
		args->max = parse_decimal("--max", value);
		if (args->max <= 0)
			fail(STATUS_USAGE, "--max must be above 0, not '%s'", value);
		break;
	case 'i':
		args->interval = value;
		break;
	case 'n':
		args->count = parse_integer("--count", value, 1, INT_MAX);
		break;
	case 'S':
		args->from_stdin = true;
		break;
	case 't':
		args->time = value;
		break;
	case 'D':
		args->night = value;
		break;
	case 'K':
		args->keep_trying = true;
		break;
	case 'Z':
		args->size = value;
		break;
	case 'F':
		args->rom = value;
		break;
	case 'G':
		args->gif = value;
		break;
	case 'X':
		args->text = true;
		break;
	case 'R':
		args->remove = true;
		break;
	case 'N':
		args->no_pattern = true;
		break;
	case 'E':
		args->native = true;
		break;
	case 'T':
		args->report = true;
		break;
	case 'P':
		args->partial = true;
		break;
	case 'O':
		args->no_node = true;
		break;
	}
}

static void add_word(struct args *args, const struct command **command, char *word)
{
	if (*command)
		args->operands[args->operand_count++] = word;
	else
		*command = command_find(word);
}

static void check(const struct args *args, const struct command *command, const bool *given)
{
	if (!command)
		fail(STATUS_USAGE, "no command; see lcd204ctl --help");
	for (const struct option *option = options; option->name; option++)
		if (given[option->val] && option->val != 'd' &&
		    !strchr(command->options, option->val))
			fail(STATUS_USAGE, "%s has no --%s", command->name, option->name);
	if (args->from_stdin && args->operand_count)
		fail(STATUS_USAGE, "%s takes text or --stdin, but not both", command->name);
	if (args->operand_count + args->from_stdin < command->min_operands ||
	    args->operand_count > command->max_operands)
		fail(STATUS_USAGE, "usage: lcd204ctl %s %s", command->name, command->synopsis);
}

const struct command *args_parse(struct args *args, int argc, char **argv)
{
	const struct command *command = NULL;
	bool given[UCHAR_MAX + 1] = {};

	for (;;) {
		char *word = argv[optind];
		int letter = getopt_long(argc, argv, letters, options, NULL);

		if (letter < 0)
			break;
		if (letter == ':')
			fail(STATUS_USAGE, "%s needs a value", word);
		if (letter == OPERAND) {
			add_word(args, &command, word);
		} else if ((isdigit(letter) || letter == '.') && word[1] == letter) {
			add_word(args, &command, word);
		} else if (isalpha(letter)) {
			set_option(args, letter, optarg);
			given[letter] = true;
		} else {
			fail(STATUS_USAGE, "unknown option '%s'; if it is text, put -- before it",
			     word);
		}
	}
	while (optind < argc)
		add_word(args, &command, argv[optind++]);

	if (given['h']) {
		command_help(command);
		return NULL;
	}
	if (given['V']) {
		puts("lcd204ctl " VERSION);
		return NULL;
	}
	check(args, command, given);
	return command;
}
