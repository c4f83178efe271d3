/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of lcd204ctl share: the usual libc headers, the command line, the exit codes. */
#ifndef CTL_H
#define CTL_H

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/kernel.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>
#include <unistd.h>

#include "../../driver/terminal/screen.h"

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

/* Each is how many halves of the spare cells go before the text. */
enum align {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/* The command line. Rows and columns count from 1, and whatever was not given is 0 or NULL. */
struct args {
	const struct command *command;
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

struct command {
	const char *name;
	enum status (*run)(const struct args *args);
	const char *options;	/* their letters */
	int min_operands;
	int max_operands;
	const char *synopsis;	/* its options and operands, for --help */
	const char *summary;
};

/* main.c */
const struct command *command_find(const char *name);
void command_help(const struct command *command);

/* args.c. args_parse() returns false if it has answered --help or --version. */
bool args_parse(struct args *args, int argc, char **argv);
void args_print_options(const struct command *command);
int parse_integer(const char *what, const char *text, int min, int max);
double parse_decimal(const char *what, const char *text);

/* Returns milliseconds. */
long long parse_seconds(const char *what, const char *text);

/* fail.c */
noreturn void fail(enum status status, const char *format, ...);
void *must(void *allocated);

enum status run_alert(const struct args *args);
enum status run_bar(const struct args *args);
enum status run_big(const struct args *args);
enum status run_check(const struct args *args);
enum status run_clear(const struct args *args);
enum status run_control(const struct args *args);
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
