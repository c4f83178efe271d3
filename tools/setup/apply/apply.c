// SPDX-License-Identifier: GPL-2.0-only
/* Carrying a plan out, or only showing it. */
#include "apply.h"

static const char *const verbs[] = {
	[STEP_WRITE] = "write", [STEP_REMOVE] = "remove", [STEP_CLEAR] = "remove",
	[STEP_UNLOAD] = "unload", [STEP_STOP] = "stop", [STEP_DELETE] = "delete",
	[STEP_LOAD] = "load", [STEP_TURN_ON] = "turn-on", [STEP_START] = "start",
	[STEP_MESSAGE] = "message", [STEP_INITRAMFS] = "initramfs",
};

static void print_all(FILE *stream, struct list lines)
{
	fflush(stdout);
	for (size_t i = 0; i < lines.count; i++)
		fprintf(stream, "%s\n", lines.at[i]);
}

/* Print the lines between what the old and the new text start and end with. */
static void print_new_lines(const struct step *step)
{
	struct list old = lines_of(step->file->text ?: ""), new = lines_of(step->text);
	size_t first = 0;

	while (first < old.count && first < new.count && equal(old.at[first], new.at[first]))
		first++;
	while (first < old.count && first < new.count &&
	       equal(old.at[old.count - 1], new.at[new.count - 1])) {
		old.count--;
		new.count--;
	}
	for (size_t i = first; i < new.count; i++)
		printf("    %s\n", trimmed(new.at[i]));
}

static void print_plan(const struct plan *plan)
{
	struct list notes = split(joined(plan->notes, "\n"), "\n");

	for (const struct step *step = plan->steps; step < plan->steps + plan->count; step++) {
		puts(trimmed(format("%s %s", verbs[step->verb],
				    step->file ? step->file->path : step->text)));
		if (step->verb == STEP_WRITE && !step->like &&
		    !ends_with(step->file->path, ".dtbo"))
			print_new_lines(step);
	}
	for (size_t i = 0; i < notes.count; i++)
		printf("# %s\n", notes.at[i]);
}

static void print_changes(const struct plan *plan)
{
	struct list lines = {};

	for (const struct step *step = plan->steps; step < plan->steps + plan->count; step++) {
		const char *path = step->file ? step->file->path : NULL;

		if (path && ends_with(path, ".dtbo") && strcasestr(name_of(path), "lcd204"))
			path = format("%s*.dtbo", copy(path, strcasestr(name_of(path), "lcd204") +
							     strlen("lcd204") - path));
		if (path)
			list_add_once(&lines, format("%s %s", step->verb == STEP_WRITE ? "Wrote" :
						     "Removed", path));
	}
	print_all(stdout, lines);
}

static void confirm(const char *question)
{
	char answer[16] = "";

	if (!isatty(STDIN_FILENO))
		return;
	fprintf(stderr, "%s [y/N] ", question);
	if (!fgets(answer, sizeof(answer), stdin) ||
	    !is_one_of(lower_case(trimmed(answer)), "y|yes"))
		refuse("nothing has been changed");
}

static void set_interruptions(sighandler_t handler)
{
	signal(SIGINT, handler);
	signal(SIGTERM, handler);
	signal(SIGHUP, handler);
	signal(SIGPIPE, handler);
}

/* Returns whether the initramfs is as it should be. */
static bool rebuild_initramfs(const struct system *sys)
{
	const char *script = format("%s/setup/initramfs.sh", sys->data);
	struct step done = { .verb = STEP_REMOVE, .file = sys->initramfs_due };

	if (!RUN(script))
		return change_files(&done, 1);
	fprintf(stderr, "lcd204: %s has failed. To try again: sudo lcd204-setup --apply\n", script);
	return false;
}

static bool apply(struct plan *plan)
{
	const struct system *sys = plan->sys;
	bool has_initramfs = plan->count && plan->steps[plan->count - 1].verb == STEP_INITRAMFS;
	struct step *steps = allocate((plan->count + 1) * sizeof(*steps));
	size_t count = 0;
	bool is_well;

	if (has_initramfs && !sys->initramfs_due->text)
		steps[count++] = (struct step){ .verb = STEP_WRITE, .file = sys->initramfs_due };
	for (size_t i = 0; i < plan->count; i++)
		steps[count++] = plan->steps[i];

	/* From here on, an interruption would leave the change half made. */
	set_interruptions(SIG_IGN);
	if (!change_files(steps, count))
		refuse("the set-up is as it was");
	if (has_initramfs)
		reload_rules();
	is_well = change_running(plan);
	/* After an edit by hand, a display that is refused costs only itself. */
	if (!is_well && plan->request->action != ACTION_APPLY) {
		undo_files(steps, count);
		reload_rules();
		undo_running(plan);
		refuse("the set-up is as it was");
	}
	/* That folder is ours if nothing else is in it. */
	for (size_t i = 0; i < count; i++)
		if (steps[i].verb == STEP_REMOVE &&
		    strstr(steps[i].file->path, FLASH_KERNEL_OVERLAYS))
			rmdir(folder_of(steps[i].file->place));
	set_interruptions(SIG_DFL);

	print_changes(plan);
	if (has_initramfs)
		is_well &= rebuild_initramfs(sys);
	print_all(stdout, plan->notes);
	return is_well;
}

static const char *difference(const struct system *sys, const struct step *step)
{
	const struct file *file = step->file;

	if (step->verb == STEP_START)
		return format("this display has not been started: %s", step->text);
	if (step->verb == STEP_STOP)
		return format("this display is running, but is not in " CONF ": %s", step->text);
	if (step->verb == STEP_INITRAMFS && sys->initramfs_due->text)
		return "the initramfs has not been rebuilt since the last change";
	/* A backup is written only because its file is. */
	if (!file || step->like)
		return NULL;
	if (step->verb != STEP_WRITE)
		return format("%s is left over", file->path);
	if (file == sys->conf)
		return format("%s does not yet record the board and each display", file->path);
	if (sys->boot && file == sys->boot->file && sys->boot->is_torn)
		return format("an update has moved lines out of lcd204's block in %s. %s",
			      file->path, "lcd204-setup --enable puts them back too.");
	if (!file->text)
		return format("%s is missing", file->path);
	if (ends_with(file->path, ".dtbo") && !step->route)
		return format("%s is not this version's", file->path);
	return format("%s is not as %s has it", file->path, sys->conf->path);
}

static int report_differences(const struct plan *plan)
{
	struct list lines = {};

	for (size_t i = 0; i < plan->count; i++)
		if (difference(plan->sys, &plan->steps[i]))
			list_add(&lines,
				 format("lcd204: %s", difference(plan->sys, &plan->steps[i])));
	if (lines.count)
		list_add(&lines, "lcd204: to mend that: sudo lcd204-setup --apply");
	print_all(stderr, plan->faults);
	print_all(stderr, lines);
	return lines.count || plan->faults.count;
}

int carry_out(struct plan *plan)
{
	bool is_well = true;

	compile_overlays(plan);
	if (plan->request->action == ACTION_VERIFY)
		return report_differences(plan);
	/* Any user may see the plan for the running system. */
	for (size_t i = 0; i < plan->count && (*plan->sys->root || !geteuid()); i++)
		if (plan->steps[i].file)
			check_writable(&plan->steps[i]);
	print_all(stderr, plan->warnings);
	if (plan->request->action == ACTION_LIST) {
		print_all(stdout, plan->notes);
	} else if (plan->request->check) {
		print_plan(plan);
	} else {
		if (plan->question)
			confirm(plan->question);
		is_well = apply(plan);
	}
	print_all(stderr, plan->faults);
	return !is_well || plan->faults.count;
}
