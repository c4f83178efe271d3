// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzz lcd204-setup's readers and its plan, on files in memory that stand in for read/root.c.
 *
 * An input is a letter for the board and one for the action, and then the files of paths[] and the
 * action's words, with "~" between them. A plan that is not refused must keep each line of the
 * owner's, and leave nothing for --apply to do.
 */
#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "../../setup/plan/plan.h"
#include "../../setup/read/read.h"
#include "../../setup/read/root.h"

#define ROOT		"/card"
#define __alias(name)	SHIM_ATTRIBUTE((__alias__(#name)))

static struct file files[128];
static size_t file_count;
static struct request request;
static char parameters[8192];

static struct file *find(const char *path)
{
	for (size_t i = 0; i < file_count; i++)
		if (equal(files[i].path, path))
			return &files[i];
	if (file_count == 128)
		refuse("too many files");
	files[file_count] = (struct file){ .path = path, .place = path, .real = path };
	return &files[file_count++];
}

static void put(const char *path, const char *text, size_t size)
{
	find(path)->text = text ? copy(text, size) : NULL;
	find(path)->size = size;
}

struct file *root_file(const char *path)
{
	return memcpy(allocate(sizeof(*files)), find(format(ROOT "%s", path)), sizeof(*files));
}

struct file *host_file(const char *path)
{
	struct file *file = allocate(sizeof(*file));

	file->text = ends_with(path, "parameters") ? parameters : "";
	file->size = strlen(file->text);
	return file;
}

bool root_is_folder(const char *path)
{
	return is_one_of(path, "/boot|/boot/firmware|/boot/dietpi");
}

bool root_exists(const char *path)
{
	return root_file(path)->text;
}

const char *root_real(const char *path)
{
	return path;
}

struct list root_names(const char *path)
{
	return (struct list){};
}

struct list root_folders(const char *path) __alias(root_names);
bool root_is_open(const char *path) __alias(root_is_folder);
bool host_exists(const char *path) __alias(root_is_folder);

void root_use(const char *root)
{
}

/* Each line outside the markers must be there afterwards, and in its order. */
static void check_owners_lines(const char *old, const char *new)
{
	struct list then = split(after(old, BYTE_ORDER_MARK) ?: old, "\r\n");
	struct list now = split(after(new, BYTE_ORDER_MARK) ?: new, "\r\n");
	bool inside = false, had_block = false;

	for (size_t i = 0, at = 0; i < then.count; i++) {
		bool is_marker = is_one_of(trimmed(then.at[i]), BLOCK_BEGIN "|" BLOCK_END);

		inside ^= is_marker;
		had_block |= is_marker;
		/* On DietPi such a line after the block may have been moved out of it. */
		if (inside || is_marker || (had_block && strcasestr(then.at[i], "lcd204")))
			continue;
		while (at < now.count && !equal(now.at[at], then.at[i]))
			at++;
		assert(at++ < now.count);
	}
}

static const char *plan_and_apply(const struct system *unused, const char *is_second)
{
	bool removes = request.action == ACTION_REMOVE;
	const struct system *sys =
		read_system(ROOT, request.board, "", removes ? READ_FOR_REMOVAL : READ_ALL);
	const struct plan *plan = make_plan(sys, &request);

	for (const struct step *step = plan->steps; step && step < plan->steps + plan->count;
	     step++) {
		if (step->route)
			continue;
		if (is_second && !plan->faults.count) {
			fprintf(stderr, "%s is changed again\n", step->file->path);
			abort();
		}
		if (sys->boot && step->file == sys->boot->file)
			check_owners_lines(step->file->text ?: "", step->text ?: "");
		put(step->file->path, step->text, step->size);
	}
	return removes || request.action == ACTION_CHOICES ? NULL : "";
}

int fuzz_one(const uint8_t *data, size_t size)
{
	static const enum action actions[] = {
		ACTION_CHOICES, ACTION_ADD, ACTION_SET, ACTION_DELETE, ACTION_APPLY, ACTION_REMOVE,
	};
	static const char *const paths[] = {
		ROOT CONF, ROOT "/boot/firmware/config.txt", ROOT RULE, ROOT RELEASED_RULE,
		ROOT BONE_FOLDER "BB-LCD204-CUSTOM-00A0.dtbo", ROOT "/words",
	};
	const char *at = (const char *)data + 2, *end = (const char *)data + size, *again = NULL;

	if (size < 2)
		return 0;
	if (!*parameters)
		assert(fread(parameters, 1, sizeof(parameters) - 1, fopen(PARAMETER_LIST, "r")));
	file_count = 0;
	for (size_t i = 0; i < 6 && at < end; i++) {
		const char *next = memchr(at, '~', end - at) ?: end;
		bool is_uenv = i == 1 && data[0] % BOARD_COUNT == BOARD_BONE;

		put(is_uenv ? ROOT "/boot/uEnv.txt" : paths[i], next == at ? NULL : at, next - at);
		at = next + (next < end);
	}
	request = (struct request){
		.action = actions[data[1] % 6], .words = root_file("/words")->text ?: "",
		.board = board_names[data[0] % BOARD_COUNT], .display = "", .wiring = "", .bus = "",
		.params = root_file("/words")->text ?: "", .enable = true, .board_hint = "",
		.enable_hint = "",
	};
	attempt(plan_and_apply, NULL, NULL, &again);
	request.action = ACTION_APPLY;
	if (again)
		attempt(plan_and_apply, NULL, again, &again);
	free_all();
	return 0;
}
