// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl: everyday jobs on an lcd204 display. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/device.h"
#include "ctl.h"

int main(int argc, char **argv)
{
	struct args args = {
		.device = device_default(),
		.operands = must(calloc(argc + 1, sizeof(char *))),
	};
	const struct command *command = args_parse(&args, argc, argv);
	enum status status = command ? command->run(&args) : STATUS_OK;

	free(args.operands);
	if (fflush(stdout) || ferror(stdout))
		fail(STATUS_OTHER, "cannot write to standard output: %s", strerror(errno));
	return status;
}
