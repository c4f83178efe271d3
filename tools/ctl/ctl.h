/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of lcd204ctl share: the command line and the exit codes. */
#ifndef CTL_H
#define CTL_H

#include <linux/kernel.h>
#include <stdbool.h>
#include <stdnoreturn.h>

#include "../../driver/terminal/screen.h"

#ifndef VERSION
#define VERSION "unknown"
#endif

/* These are the exit codes. Scripts rely on the numbers, and the manual page lists them. */
enum status {
	STATUS_OK = 0,
	STATUS_OTHER = 1,
	STATUS_USAGE = 2,
	STATUS_NO_DISPLAY = 3,
	STATUS_PERMISSION = 4,
	STATUS_IO = 5,
	STATUS_UNSUPPORTED = 6,
};

enum align {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/* The command line. Rows and columns count from 1, and whatever was not given is 0 or NULL. */
struct args {
	const char *device;
	int row;
	int column;
	int width;
	int height;
	enum align align;
	const char *label;
	double max;
	const char *interval;
	int count;
	bool from_stdin;
	const char *time;
	const char *night;
	bool keep_trying;
	char *size;
	char *rom;
	const char *gif;
	bool text;
	bool remove;
	bool no_pattern;
	bool native;
	bool report;
	bool partial;
	bool no_node;
	bool help;
	bool version;
	char **operands;
	int operand_count;
};

/**
 * struct command - one subcommand
 * @name: what the user types
 * @run: returns the exit code
 * @options: the letters of its options
 * @min_operands: the fewest operands that it takes
 * @max_operands: the most operands that it takes
 * @synopsis: its options and operands, for --help
 * @summary: what it does, for --help
 */
struct command {
	const char *name;
	enum status (*run)(const struct args *args);
	const char *options;
	int min_operands;
	int max_operands;
	const char *synopsis;
	const char *summary;
};

/* commands.c */
const struct command *command_find(const char *name);
void command_help(const struct command *command);

/* args.c. args_parse() returns the subcommand, or NULL if it has answered --help or --version. */
const struct command *args_parse(struct args *args, int argc, char **argv);
void args_print_options(const struct command *command);
int parse_integer(const char *what, const char *text, int min, int max);
double parse_decimal(const char *what, const char *text);

/* Returns milliseconds. */
long long parse_seconds(const char *what, const char *text);

/* fail.c */
noreturn void fail(enum status status, const char *format, ...);
void *must(void *allocated);

enum status run_alert(const struct args *args);
enum status run_backlight(const struct args *args);
enum status run_bar(const struct args *args);
enum status run_big(const struct args *args);
enum status run_brightness(const struct args *args);
enum status run_check(const struct args *args);
enum status run_clear(const struct args *args);
enum status run_contrast(const struct args *args);
enum status run_doctor(const struct args *args);
enum status run_glyph(const struct args *args);
enum status run_guide(const struct args *args);
enum status run_marquee(const struct args *args);
enum status run_pages(const struct args *args);
enum status run_preview(const struct args *args);
enum status run_print(const struct args *args);
enum status run_scan(const struct args *args);
enum status run_show(const struct args *args);
enum status run_wrap(const struct args *args);

#endif
