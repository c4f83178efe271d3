/* SPDX-License-Identifier: GPL-2.0-only */
/* The text that a command is to show: its operands, or with --stdin one line after another. */
#ifndef INPUT_H
#define INPUT_H

#include "../ctl.h"
#include "../wait.h"

/* A line is cut off after this many bytes. */
#define INPUT_LINE_MAX	4096

/* An input starts zeroed, but for @args. @words and @count are the text that was read last. */
struct input {
	const struct args *args;
	char **words;
	int count;
	bool ended;
	char *word;
	size_t length;
	char line[INPUT_LINE_MAX + 1];
};

/* Returns whether there is a new text by @deadline. With NEVER, false means that none will come. */
bool input_next(struct input *input, long long deadline);

#endif
