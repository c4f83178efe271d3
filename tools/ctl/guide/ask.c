// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: questions on standard error, and answers on standard input. */
#include <strings.h>

#include "guide.h"

#define BLANKS	" \t\r\n"

jmp_buf ask_back;
unsigned int answer_count;

/* The values of the choices that the present menu has listed. */
static int *values, choice_count;

void say(const char *format, ...)
{
	va_list list;

	va_start(list, format);
	vfprintf(stderr, format, list);
	va_end(list);
	fputc('\n', stderr);
}

void menu_begin(const char *question)
{
	say("\n%s", question);
	choice_count = 0;
}

/* List a choice, for which menu_choose() returns @value. */
void menu_add(int value, const char *format, ...)
{
	char text[256];
	va_list list;

	va_start(list, format);
	vsnprintf(text, sizeof(text), format, list);
	va_end(list);
	values = must(reallocarray(values, choice_count + 1, sizeof(*values)));
	values[choice_count++] = value;
	say("%3d) %s", choice_count, text);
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
		fail(STATUS_OTHER, "the input has ended");
	}
	while (length && strchr(BLANKS, line[length - 1]))
		line[--length] = '\0';
	answer = line + strspn(line, BLANKS);
	if (!strcasecmp(answer, "quit"))
		fail(STATUS_OTHER, "stopped");
	if (!strcasecmp(answer, "back"))
		longjmp(ask_back, 1);
	answer_count++;
	return answer;
}

char *ask_text(const char *question)
{
	say("\n%s", question);
	return read_answer();
}

/* Returns the value of the choice. There is no default, so a stray Enter chooses nothing. */
int menu_choose(void)
{
	for (;;) {
		char *end;
		long number = strtol(read_answer(), &end, 10);

		if (!*end && number >= 1 && number <= choice_count)
			return values[number - 1];
		say("Type a number from 1 to %d, back or quit.", choice_count);
	}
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
		say("Type yes, no, back or quit.");
	}
}
