// SPDX-License-Identifier: GPL-2.0-only
/* The text that a command is to show: its operands, or with --stdin one line after another. */
#include <poll.h>

#include "draw.h"

/* Bytes are read singly, so that poll() knows of all the rest. Returns whether a line ends. */
static bool read_byte(struct input *input)
{
	char byte = 0;
	ssize_t count = read(STDIN_FILENO, &byte, 1);

	if (count < 0)
		fail(STATUS_OTHER, "cannot read standard input: %s", strerror(errno));
	input->ended = !count;
	if (input->ended)
		return input->length;
	if (byte != '\n' && input->length < INPUT_LINE_MAX)
		input->line[input->length++] = byte ?: '?';
	return byte == '\n';
}

bool input_next(struct input *input, long long deadline)
{
	struct pollfd source = { .fd = STDIN_FILENO, .events = POLLIN };

	if (!input->ended && !input->args->from_stdin) {
		input->words = input->args->operands;
		input->count = input->args->operand_count;
		input->ended = true;
		return true;
	}
	while (!input->ended && now_ms() < deadline) {
		if (poll(&source, 1, wait_left(deadline)) <= 0 || !read_byte(input))
			continue;
		if (input->length && input->line[input->length - 1] == '\r')
			input->length--;
		input->line[input->length] = '\0';
		input->length = 0;
		input->word = input->line;
		input->words = &input->word;
		input->count = 1;
		return true;
	}
	if (deadline != NEVER)
		wait_for(deadline, -1, NULL);
	return false;
}
