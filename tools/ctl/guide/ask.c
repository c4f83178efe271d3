// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: questions on standard error, and answers on standard input. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "guide.h"

#define BLANKS	" \t\r\n"

void say(const char *format, ...)
{
	va_list list;

	va_start(list, format);
	vfprintf(stderr, format, list);
	va_end(list);
	fputc('\n', stderr);
}

void menu_add(struct menu *menu, const char *format, ...)
{
	char text[256];
	va_list list;

	if (menu->count == MENU_MAX)
		fail(STATUS_OTHER, "there are more than %d things to choose from", MENU_MAX);
	va_start(list, format);
	vsnprintf(text, sizeof(text), format, list);
	va_end(list);
	menu->choices[menu->count++] = must(strdup(text));
}

/* Returns the next line without the blanks around it. It lasts until the next call. */
static char *read_answer(void)
{
	static size_t room;
	static char *line;
	ssize_t length;
	char *answer;

	fputs("> ", stderr);
	length = getline(&line, &room, stdin);
	if (length < 0) {
		fputc('\n', stderr);
		fail(STATUS_OTHER, "the input has ended; nothing was changed");
	}
	while (length && strchr(BLANKS, line[length - 1]))
		line[--length] = '\0';
	answer = line + strspn(line, BLANKS);
	if (!strcasecmp(answer, "quit"))
		fail(STATUS_OTHER, "stopped; nothing was changed");
	return answer;
}

char *ask_text(const char *question)
{
	say("\n%s", question);
	return read_answer();
}

/* Returns the index of the choice. There is no default, so a stray Enter chooses nothing. */
int ask_menu(const char *question, struct menu *menu)
{
	long number;
	char *end;

	say("\n%s", question);
	for (int i = 0; i < menu->count; i++) {
		say("%3d) %s", i + 1, menu->choices[i]);
		free(menu->choices[i]);
	}
	for (;;) {
		number = strtol(read_answer(), &end, 10);
		if (!*end && number >= 1 && number <= menu->count)
			break;
		say("Type a number from 1 to %d, or quit.", menu->count);
	}
	menu->count = 0;
	return number - 1;
}

bool ask_yes(const char *question)
{
	say("\n%s (yes or no)", question);
	for (;;) {
		const char *answer = read_answer();

		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		say("Type yes, no or quit.");
	}
}
