// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: the form of its findings and of its advice. */
#include <stdarg.h>
#include <stdio.h>

#include "doctor.h"

static void report(const char *tag, const char *format, va_list list)
{
	printf("%-7s", tag);
	vprintf(format, list);
	putchar('\n');
}

#define DEFINE_REPORT(name, tag)		\
void name(const char *format, ...)		\
{						\
	va_list list;				\
						\
	va_start(list, format);			\
	report(tag, format, list);		\
	va_end(list);				\
}

DEFINE_REPORT(report_ok, "ok")
DEFINE_REPORT(report_note, "note")
DEFINE_REPORT(report_fault, "FAULT")
DEFINE_REPORT(report_advice, "")

/*
 * Advise the command that changes those words of the description and keeps the others.
 * It always names the display, since the only one that is saved may be another.
 */
void advise_set(const struct display *display, const char *words)
{
	report_advice("    sudo lcd204-setup --set %s --display %s", words, display_name(display));
}
