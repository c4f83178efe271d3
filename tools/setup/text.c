// SPDX-License-Identifier: GPL-2.0-only
/* Strings, lists of them, and giving up. */
#include <setjmp.h>
#include <stdio.h>

#include "text.h"

union allocation {
	union allocation *previous;
	max_align_t alignment;
};

static union allocation *newest;
static jmp_buf *present_attempt;
static const char *last_reason;

void *allocate(size_t size)
{
	union allocation *new = calloc(1, sizeof(*new) + size);

	if (!new) {
		fputs("lcd204: out of memory\n", stderr);
		exit(1);
	}
	new->previous = newest;
	newest = new;
	return new + 1;
}

void *grown(void *array, size_t count, size_t size)
{
	if (!count)
		return allocate(size);
	/* The room doubles, so an array is full when its count is a power of two. */
	return count & (count - 1) ? array :
				     memcpy(allocate(2 * count * size), array, count * size);
}

void free_all(void)
{
	while (newest) {
		union allocation *previous = newest->previous;

		free(newest);
		newest = previous;
	}
}

char *format_list(const char *pattern, va_list args)
{
	va_list again;
	size_t size;
	char *text;

	va_copy(again, args);
	size = vsnprintf(NULL, 0, pattern, again) + 1;
	va_end(again);
	text = allocate(size);
	vsnprintf(text, size, pattern, args);
	return text;
}

char *format(const char *pattern, ...)
{
	va_list args;
	char *text;

	va_start(args, pattern);
	text = format_list(pattern, args);
	va_end(args);
	return text;
}

char *copy(const char *text, size_t length)
{
	return memcpy(allocate(length + 1), text, length);
}

char *lower_case(const char *text)
{
	char *lower = copy(text, strlen(text));

	for (char *at = lower; *at; at++)
		*at = tolower((unsigned char)*at);
	return lower;
}

const char *trimmed(const char *text)
{
	size_t length;

	while (isspace((unsigned char)*text))
		text++;
	length = strlen(text);
	while (length && isspace((unsigned char)text[length - 1]))
		length--;
	return length ? copy(text, length) : "";
}

const char *replaced(const char *text, const char *old, const char *new)
{
	struct list parts = {};

	for (const char *at; (at = strstr(text, old)); text = at + strlen(old))
		list_add(&parts, copy(text, at - text));
	list_add(&parts, text);
	return joined(parts, new);
}

const char *plain(const char *text)
{
	char *result = copy(text, strlen(text));

	for (char *at = result; *at; at++)
		if (!strchr(ALPHANUMERIC "/:._@+-", *at))
			*at = '_';
	return result;
}

const char *before(const char *text, const char *mark)
{
	const char *end = strstr(text, mark);

	return end ? copy(text, end - text) : text;
}

const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

const char *folder_of(const char *path)
{
	return copy(path, (strrchr(path, '/') ?: path) - path);
}

const char *name_of(const char *path)
{
	return strchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

bool ends_with(const char *text, const char *suffix)
{
	return strlen(text) >= strlen(suffix) &&
	       equal(text + strlen(text) - strlen(suffix), suffix);
}

bool is_number(const char *text)
{
	return *text && !text[strspn(text, DIGITS)];
}

bool is_one_of(const char *text, const char *names)
{
	for (size_t length; *names; names += length + !!names[length]) {
		length = strcspn(names, "|");
		if (length && names[length - 1] == '*' ? !strncmp(text, names, length - 1) :
		    !strncmp(text, names, length) && !text[length])
			return true;
	}
	return false;
}

void list_add(struct list *list, const char *text)
{
	list->at = grown(list->at, list->count, sizeof(*list->at));
	list->at[list->count++] = text;
}

void list_add_once(struct list *list, const char *text)
{
	if (!list_has(*list, text))
		list_add(list, text);
}

bool list_has(struct list list, const char *text)
{
	for (size_t i = 0; i < list.count; i++)
		if (equal(list.at[i], text))
			return true;
	return false;
}

void list_extend(struct list *list, struct list more)
{
	for (size_t i = 0; i < more.count; i++)
		list_add(list, more.at[i]);
}

struct list list_where(struct list list, bool (*is_wanted)(const char *))
{
	struct list wanted = {};

	for (size_t i = 0; i < list.count; i++)
		if (is_wanted(list.at[i]))
			list_add(&wanted, list.at[i]);
	return wanted;
}

struct list list_without(struct list list, struct list unwanted)
{
	struct list left = {};

	for (size_t i = 0; i < list.count; i++)
		if (!list_has(unwanted, list.at[i]))
			list_add(&left, list.at[i]);
	return left;
}

struct list each_after(struct list list, const char *prefix)
{
	struct list rests = {};

	for (size_t i = 0; i < list.count; i++)
		if (after(list.at[i], prefix))
			list_add(&rests, after(list.at[i], prefix));
	return rests;
}

struct list split(const char *text, const char *separators)
{
	struct list parts = {};

	for (size_t length; *(text += strspn(text, separators)); text += length) {
		length = strcspn(text, separators);
		list_add(&parts, copy(text, length));
	}
	return parts;
}

struct list lines_of(const char *text)
{
	struct list lines = {};

	for (size_t length; *text; text += length) {
		length = strcspn(text, "\r\n");
		length += text[length] == '\r';
		length += text[length] == '\n';
		list_add(&lines, copy(text, length));
	}
	return lines;
}

const char *line_end_of(struct list lines)
{
	const char *common = NULL;

	for (size_t i = 0; i < lines.count; i++) {
		const char *end = strpbrk(lines.at[i], "\r\n");

		if (end && common && !equal(end, common))
			return "\n";
		common = end ?: common;
	}
	return common ?: "\n";
}

const char *joined(struct list list, const char *separator)
{
	size_t size = 1;
	char *text, *end;

	for (size_t i = 0; i < list.count; i++)
		size += strlen(list.at[i]) + strlen(separator);
	text = allocate(size);
	end = text;
	for (size_t i = 0; i < list.count; i++)
		end = stpcpy(stpcpy(end, i ? separator : ""), list.at[i]);
	return text;
}

void refuse(const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	last_reason = format_list(pattern, args);
	va_end(args);
	if (present_attempt)
		longjmp(*present_attempt, 1);
	fflush(stdout);
	fprintf(stderr, "lcd204: %s\n", last_reason);
	exit(1);
}

const char *attempt(const char *(*job)(const struct system *, const char *),
		    const struct system *sys, const char *words, const char **result)
{
	jmp_buf *outer = present_attempt;
	jmp_buf here;

	if (setjmp(here)) {
		present_attempt = outer;
		return last_reason;
	}
	present_attempt = &here;
	*result = job(sys, words);
	present_attempt = outer;
	return NULL;
}
