// SPDX-License-Identifier: GPL-2.0-only
/*
 * The steps for the files, in their order. The configuration is written first and removed last,
 * so whatever a run that breaks off has done, it says what the rest should be.
 */
#include "plan.h"

#define WRITTEN_BY	"# Written by lcd204-setup.\n"
#define NO_UDEV		"There is no udev here, so have a boot script run: lcd204-setup --start"
/* The driver takes this many bytes. With a longer boot message, the module would not load. */
#define MAX_MESSAGE	256

#define RULE_HEAD \
	WRITTEN_BY "# To change a display, use lcd204-setup, or edit " CONF ".\n" \
	"ACTION==\"add\", SUBSYSTEM==\"i2c|gpio\", KERNEL==\"i2c-[0-9]*|gpiochip*\", " \
	"GOTO=\"lcd204_start\"\n" \
	"ACTION==\"add\", SUBSYSTEM==\"module\", KERNEL==\"lcd204\", GOTO=\"lcd204_start\"\n" \
	"# A multiplexer's channels can be told from another's only once it is bound.\n" \
	"ACTION==\"bind\", SUBSYSTEM==\"i2c|platform\", TEST==\"channel-0\", " \
	"GOTO=\"lcd204_start\"\n" \
	"GOTO=\"lcd204_end\"\n" \
	"LABEL=\"lcd204_start\"\n"

void add_step(struct plan *plan, struct step step)
{
	/* A file may be reached by two names, or for two reasons. */
	for (size_t i = 0; i < plan->count && step.file; i++)
		if (plan->steps[i].file && equal(plan->steps[i].file->place, step.file->place))
			return;
	plan->steps = grown(plan->steps, plan->count, sizeof(step));
	plan->steps[plan->count++] = step;
}

void plan_step(struct plan *plan, enum verb verb, const char *subject)
{
	add_step(plan, (struct step){ .verb = verb, .text = subject });
}

void plan_bytes(struct plan *plan, const struct file *file, const char *text, size_t size)
{
	if (!file->text || file->size != size || memcmp(file->text, text, size))
		add_step(plan, (struct step){ STEP_WRITE, file, text, size, NULL, NULL });
}

/* The file is to have that text, or to go if that is NULL. */
void plan_text(struct plan *plan, const struct file *file, const char *text)
{
	if (text)
		plan_bytes(plan, file, text, strlen(text));
	else
		plan_remove(plan, file);
}

void plan_remove(struct plan *plan, const struct file *file)
{
	if (file->text)
		add_step(plan, (struct step){ .verb = STEP_REMOVE, .file = file });
}

void plan_note(struct plan *plan, const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	list_add_once(&plan->notes, format_list(pattern, args));
	va_end(args);
}

void plan_show(struct plan *plan, const char *heading, struct list lines)
{
	plan_note(plan, "\n%s\n\n    %s\n", heading, joined(lines, "\n    "));
}

static void plan_rule(struct plan *plan, const struct table *table)
{
	const struct system *sys = plan->sys;
	struct list lines = {};

	for (size_t i = 0; i < table->starts.count; i++)
		list_add(&lines, format("RUN+=\"" START_COMMAND " '%s'\"\n", table->starts.at[i]));
	plan_text(plan, sys->rule, !lines.count ? NULL :
		  format(RULE_HEAD "%sLABEL=\"lcd204_end\"\n",
			 replaced(replaced(joined(lines, ""), "%", "%%"), "$", "$$")));
	if (lines.count && !*sys->root && !sys->running.has_udev)
		plan_note(plan, NO_UDEV);
}

/*
 * A line that is refused may be that of any display in the rule which no good line accounts for.
 * Returns the table with those displays in it, each where it was, since the order numbers them.
 */
static struct table with_held(struct plan *plan, const struct table *table)
{
	struct table all = { .bad = table->bad, .bad_count = table->bad_count };
	struct list started = displays_in_rule(plan->sys->rule);
	size_t next = 0;

	for (size_t i = 0; i < started.count && table->bad_count; i++) {
		struct display held = { .device = "", .words = started.at[i] };

		if (!is_unclaimed(plan, table, held.words))
			continue;
		while (next < table->good_count && all.starts.count < i)
			table_add(plan->sys, &all, table->good[next++]);
		table_add(plan->sys, &all, held);
		plan_note(plan, "Until the file is mended, this display stays: %s", held.words);
	}
	while (next < table->good_count)
		table_add(plan->sys, &all, table->good[next++]);
	return all;
}

/* Say what the user may not expect of a display that has just been changed. */
static void plan_remarks(struct plan *plan, const struct table *table)
{
	const struct system *sys = plan->sys;
	const char *against = sys->board ? sys->against_overlays : NULL;

	for (size_t i = 0; i < table->good_count; i++) {
		const struct display *display = &table->good[i];
		const char *number = value_of(display->words, "i2c_bus");

		if (against && display->route)
			plan_note(plan, "PWM needs the overlay, but %s. After each: %s", against,
				  "sudo lcd204-setup --apply");
		else if (against && !is_on_i2c(display->words))
			plan_note(plan, "No overlay is used, since %s. %s %s", against,
				  "So there is no PWM to dim the light or set the contrast,",
				  "and no pin multiplexing: each pin must be a GPIO already.");
		if (after(bus_word(sys, number), "bus="))
			plan_note(plan, "i2c_bus=%s may be another bus at the next boot. %s %s",
				  number, bus_word(sys, number),
				  "in its place always names the present one.");
		if (equal(display->device, "lcd204-1"))
			plan_note(plan,
				  "Displays with no name= are numbered in the order in which they appear.");
	}
	if (is_pi(sys->board) && is_pi(sys->detected) &&
	    is_pi5(sys->board) != is_pi5(sys->detected))
		plan_note(plan, "This is set up for the board %s. For the one that it is in: %s %s",
			  board_names[sys->board], "sudo lcd204-setup --apply --board",
			  board_names[sys->detected]);
}

/* The system is to follow plan->conf, whose displays are @table. */
void plan_system(struct plan *plan, enum intent intent, const struct table *table)
{
	const struct system *sys = plan->sys;
	struct table all = with_held(plan, table);
	bool new_tree;

	if (table->good_count || table->bad_count || sys->conf->text)
		plan_text(plan, sys->conf, with_board(plan, false));
	new_tree = plan_boot(plan, intent, &all);
	plan_rule(plan, &all);
	plan_released_files(plan, intent);
	if (intent == INTENT_REFRESH)
		return;
	plan_remarks(plan, table);
	check_addresses(plan, table);
	if (!*sys->root)
		plan_running(plan, intent, &all, new_tree);
}

/* All that lcd204-setup has put on the system is to go. */
void plan_removal(struct plan *plan)
{
	const struct system *sys = plan->sys;
	const struct file *conf = sys->conf;
	bool is_text = conf->text && strlen(conf->text) == conf->size;
	struct list remarks = {};

	plan->old = table_of(sys, is_text ? conf->text :
			     joined(displays_in_block(sys, &remarks), "\n"));
	plan_no_boot(plan);
	plan_remove(plan, sys->rule);
	plan_remove(plan, sys->released_rule);
	plan_remove(plan, sys->released_options);
	plan_remove(plan, sys->boot_message);
	plan_remove(plan, sys->shutdown_message);
	if (plan->request->action == ACTION_REMOVE && conf->text &&
	    (!is_text || is_edited(conf->text)))
		plan_note(plan, "%s has edits of yours, so it stays.", conf->path);
	else
		plan_remove(plan, conf);
	if (!*sys->root)
		plan_stopping_all(plan);
}

/* The messages are for all displays, and so are no words of a description. */
void plan_message(struct plan *plan)
{
	const struct system *sys = plan->sys;
	const char *text = plan->request->words;
	bool at_boot = plan->request->action == ACTION_BOOT_MESSAGE;

	if (at_boot && strchr(text, '"'))
		refuse("the kernel takes no \" in a module parameter; ” will do");
	/* modprobe.d has no way to write a line feed. ESC E starts a row too. */
	if (at_boot)
		text = replaced(text, "\n", "\033E");
	if (strlen(text) > MAX_MESSAGE)
		refuse("the message has %zu bytes, and may have %d", strlen(text), MAX_MESSAGE);
	if (at_boot) {
		plan_text(plan, sys->boot_message, !*text ? NULL :
			  format(WRITTEN_BY "options lcd204 boot_message=\"%s\"\n",
				 replaced(text, "\\", "\\\\")));
		return;
	}
	/* The driver drops one line feed at the end. */
	plan_text(plan, sys->shutdown_message, *text ? format("%s\n", text) : NULL);
	if (!*sys->root)
		plan_step(plan, STEP_MESSAGE, format("%s\n", text));
	if (*text && !*sys->root && !sys->running.has_udev)
		plan_note(plan, NO_UDEV);
}

/* Add what follows from the other steps, or is left to do from a run that broke off. */
void plan_housekeeping(struct plan *plan)
{
	const struct system *sys = plan->sys;
	bool is_due = sys->initramfs_due->text;

	for (size_t i = 0; i < plan->count; i++) {
		const struct file *file = plan->steps[i].file;

		is_due |= file && (file == sys->rule || file == sys->boot_message ||
				   file == sys->released_rule || file == sys->released_options);
	}
	for (size_t i = 0; i < sys->leftovers.count; i++)
		add_step(plan, (struct step){ .verb = STEP_CLEAR, .file = sys->leftovers.at[i] });
	if (is_due && !*sys->root)
		plan_step(plan, STEP_INITRAMFS, "");
}
