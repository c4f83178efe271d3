// SPDX-License-Identifier: GPL-2.0-only
/* Ending the program with a message and an exit code. */
#include "ctl.h"

void fail(enum status status, const char *format, ...)
{
	va_list list;

	fflush(stdout);
	fputs("lcd204ctl: ", stderr);
	va_start(list, format);
	vfprintf(stderr, format, list);
	va_end(list);
	fputc('\n', stderr);
	exit(status);
}

void *must(void *allocated)
{
	if (!allocated)
		fail(STATUS_OTHER, "out of memory");
	return allocated;
}
