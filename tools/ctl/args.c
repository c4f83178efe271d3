// SPDX-License-Identifier: GPL-2.0-only
/* Reading lcd204ctl's command line into a struct args. */
#include <getopt.h>
#include <math.h>

#include "ctl.h"

#define OPERAND	1	/* getopt_long() returns this for a word that is no option */
#define MOST_SECONDS	1000000

/*
 * Each digit is listed as an option with an optional value. getopt_long() then hands over a
 * word such as "-5 dB" whole, and it can be taken as text without a "--" before it.
 */
static const char letters[] = "-:d:hVr:c:w:H:a:l:m:i:n:t:0::1::2::3::4::5::6::7::8::9::.::";

#define AT(member)	offsetof(struct args, member)

/*
 * An option sets the member of struct args at @offset: a flag if it takes no @value, a whole
 * number from 1 to @most if that is not 0, or else a text. One that is not in letters[] has no
 * short form, and its @letter only names it in the list of commands.
 */
static const struct spec {
	char letter;
	const char *name;
	const char *value;
	size_t offset;
	int most;
	const char *help;
} specs[] = {
	{ 'r', "row", "ROW", AT(row), LCD204_MAX_ROWS, "the row; the top one is 1" },
	{ 'c', "column", "COLUMN", AT(column), LCD204_MAX_COLS, "the first column (default 1)" },
	{ 'w', "width", "CELLS", AT(width), LCD204_MAX_COLS,
	  "the cells to fill (default: the rest of the row)" },
	{ 'H', "height", "ROWS", AT(height), LCD204_MAX_ROWS,
	  "the rows to fill (default: down to the bottom)" },
	{ 'a', "align", "HOW", AT(align), 0, "left, center or right (default left)" },
	{ 'l', "label", "TEXT", AT(label), 0, "text before the bar" },
	{ 'm', "max", "NUMBER", AT(max), 0, "the value of a full bar (default 100)" },
	{ 'i', "interval", "TIME", AT(interval), 0,
	  "ms for a marquee's step (350), or seconds for a page (5)" },
	{ 'n', "count", "ROUNDS", AT(count), INT_MAX, "stop after so many rounds (default never)" },
	{ 'S', "stdin", NULL, AT(from_stdin), 0, "in place of TEXT, show each line of the input" },
	{ 't', "time", "SECONDS", AT(time), 0, "how long it stays (default 10)" },
	{ 'D', "night", "FROM-TO", AT(night), 0, "when the light is out, as in 22:30-07:00" },
	{ 'K', "keep-trying", NULL, AT(keep_trying), 0, "wait for a display that is late or gone" },
	{ 'Z', "size", "COLSxROWS", AT(size), 0, "the display's size (default 20x4)" },
	{ 'F', "rom", "NAME", AT(rom), 0, "its font ROM (default a00)" },
	{ 'X', "text", NULL, AT(text), 0, "draw nothing, and print the screen's text at the end" },
	{ 'G', "gif", "FILE", AT(gif), 0, "also record a moving picture" },
	{ 'R', "remove", NULL, AT(remove), 0, "take the character's own glyph away" },
	{ 'N', "no-pattern", NULL, AT(no_pattern), 0, "leave what the display shows alone" },
	{ 'E', "native", NULL, AT(native), 0,
	  "also send 0x3c to 0x3f a write of no bytes, if a read fails" },
	{ 'T', "report", NULL, AT(report), 0,
	  "print what a hardware report needs, and change nothing" },
	{ 'P', "partial", NULL, AT(partial), 0, "spell the words, but do not judge them together" },
	{ 'O', "no-node", NULL, AT(no_node), 0,
	  "refuse what needs a device tree node, as the module does" },
	{ 'd', "device", "DEVICE", AT(device), 0,
	  "a name or path (default: $LCD204_DEVICE, or /dev/lcd204)" },
	{ 'h', "help", NULL, AT(help), 0, "this text; after a command, that command's options" },
	{ 'V', "version", NULL, AT(version), 0, "the version" },
};

static bool has_option(const struct command *command, const struct spec *spec)
{
	return strchr("dhV", spec->letter) || (command && strchr(command->options, spec->letter));
}

void args_print_options(const struct command *command)
{
	for (const struct spec *spec = specs; spec < specs + ARRAY_SIZE(specs); spec++) {
		char letter[] = { '-', spec->letter, ',', '\0' };

		if (has_option(command, spec))
			printf("  %3s --%s %-*s %s\n", strchr(letters, spec->letter) ? letter : "",
			       spec->name, 13 - (int)strlen(spec->name), spec->value ?: "",
			       spec->help);
	}
}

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

static void set_option(struct args *args, const struct spec *spec, char *value)
{
	void *member = (char *)args + spec->offset;
	char name[32];

	snprintf(name, sizeof(name), "--%s", spec->name);
	if (!spec->value)
		*(bool *)member = true;
	else if (spec->most)
		*(int *)member = parse_integer(name, value, 1, spec->most);
	else if (member == &args->align)
		args->align = parse_align(value);
	else if (member == &args->max)
		args->max = parse_decimal(name, value);
	else
		*(char **)member = value;
	if (member == &args->max && args->max <= 0)
		fail(STATUS_USAGE, "--max must be above 0, not '%s'", value);
}

static void add_word(struct args *args, char *word)
{
	if (args->command)
		args->operands[args->operand_count++] = word;
	else
		args->command = command_find(word);
}

static void check(const struct args *args, const bool *given)
{
	const struct command *command = args->command;

	if (!command)
		fail(STATUS_USAGE, "no command; see lcd204ctl --help");
	for (size_t i = 0; i < ARRAY_SIZE(specs); i++)
		if (given[i] && !has_option(command, &specs[i]))
			fail(STATUS_USAGE, "%s has no --%s", command->name, specs[i].name);
	if (args->from_stdin && args->operand_count)
		fail(STATUS_USAGE, "%s takes text or --stdin, but not both", command->name);
	if (args->operand_count + args->from_stdin < command->min_operands ||
	    args->operand_count > command->max_operands)
		fail(STATUS_USAGE, "usage: lcd204ctl %s %s", command->name, command->synopsis);
}

bool args_parse(struct args *args, int argc, char **argv)
{
	/* Scripts may shorten --row to --ro, which would otherwise also mean --rom. */
	struct option options[ARRAY_SIZE(specs) + 2] = { { "ro", required_argument, NULL, 'r' } };
	bool given[ARRAY_SIZE(specs)] = {};

	for (size_t i = 0; i < ARRAY_SIZE(specs); i++)
		options[i + 1] = (struct option){
			specs[i].name, !!specs[i].value, NULL, specs[i].letter
		};
	for (;;) {
		char *word = argv[optind];
		int letter = getopt_long(argc, argv, letters, options, NULL);

		if (letter < 0)
			break;
		if (letter == ':')
			fail(STATUS_USAGE, "%s needs a value", word);
		if (letter == OPERAND || (word[1] == letter && strchr("0123456789.", letter))) {
			add_word(args, word);
		} else if (isalpha(letter)) {
			size_t i = 0;

			while (specs[i].letter != letter)
				i++;
			set_option(args, &specs[i], optarg);
			given[i] = true;
		} else {
			fail(STATUS_USAGE, "unknown option '%s'; if it is text, put -- before it",
			     word);
		}
	}
	while (optind < argc)
		add_word(args, argv[optind++]);

	if (args->help)
		command_help(args->command);
	else if (args->version)
		puts("lcd204ctl " VERSION);
	else
		check(args, given);
	return !args->help && !args->version;
}
