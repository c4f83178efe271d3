// SPDX-License-Identifier: GPL-2.0-only
/* From what the user typed to the description that is to be recorded, and from that to a plan. */
#include "plan.h"

/* Returns the words with the bus that they name recorded by what it is. */
const char *with_known_bus(const struct plan *plan, const char *words)
{
	const char *typed = only_words(words, BUS_WORDS), *bus = value_of(words, BUS_WORDS);

	if (!*typed)
		return words;
	if (strchr(typed, ','))
		refuse("the bus is given twice; keep one of them");
	if (!*bus)
		refuse("%s lacks its value", before(typed, "="));
	bus = choose_bus(plan->sys, bus, plan->request->bus_hint);
	if (has_word(words, "overlay"))
		bus = without_words(bus, "overlay");
	return join_words(without_words(words, BUS_WORDS), bus);
}

/* Returns the whole description of a display that is described afresh, or is new. */
static const char *described(struct plan *plan, const struct display *display)
{
	const char *typed = tidy(plan->request->words), *words;

	if (!*typed)
		refuse("this needs a description, such as addr=0x27,size=16x2");
	words = complete(plan->sys, with_known_bus(plan, typed));
	if (!display && !is_on_i2c(words) && !has_word(typed, "pin_*|4bit|8bit") &&
	    !*plan->sys->root)
		plan->question = format("With no addr, this is no backpack, and %s %s. Go on?",
					"drives the GPIO pins of", words);
	if (display && !display->fault && has_word(display->words, "overlay") &&
	    is_on_i2c(words) && overlay_name(plan->sys, words))
		return changed_by(words, "overlay");
	return words;
}

/* A line that is refused can be mended too: the words that are wrong in it are never judged. */
static const char *without_changed(const char *typed, const char **changes)
{
	struct list all = split(*changes, ",");
	const char *old = tidy(typed);

	for (size_t i = 0; i < all.count; i++) {
		const char *name = before(all.at[i], "=");

		if (strpbrk(name, "|*") || !has_word(old, name))
			continue;
		old = without_words(old, name);
		if (equal(all.at[i], format("%s=", name)))
			*changes = without_words(*changes, name);
	}
	return old;
}

static const char *changed(const struct plan *plan, const struct display *display)
{
	const char *changes = tidy(plan->request->words), *old = display->words;

	if (!*changes)
		refuse("--set needs words, such as size=16x2");
	if (display->fault)
		old = without_changed(display->typed, &changes);
	if (is_on_i2c(changes))
		old = without_words(old, BUS_WORDS "|overlay");
	changes = with_known_bus(plan, dropped(changes, "bus=,i2c_bus="));
	return complete(plan->sys, changed_by(old, changes));
}

static bool was_bad(const struct table *old, size_t line)
{
	for (size_t i = 0; i < old->bad_count; i++)
		if (old->bad[i].line == line)
			return true;
	return false;
}

/* That line is to have @words, or to go if they are "". The line 0 is a new one. */
void plan_line(struct plan *plan, enum intent intent, size_t line, const char *words)
{
	struct table table;

	plan->conf = with_line(with_board(plan, true), line, words);
	table = table_of(plan->sys, plan->conf);
	for (size_t i = 0; i < table.bad_count && *words; i++) {
		if (table.bad[i].line == (line ?: lines_of(plan->conf).count))
			refuse("%s", table.bad[i].fault);
		if (!was_bad(&plan->old, table.bad[i].line))
			refuse("the display on line %zu is in the way: %s", table.bad[i].line,
			       table.bad[i].fault);
	}
	list_extend(&plan->warnings, table.faults);
	if (*words)
		plan_note(plan, "The display: %s", words);
	plan_system(plan, intent, &table);
}

static void plan_displays(struct plan *plan, enum action action)
{
	const struct table *old = &plan->old;

	plan_from_present(plan);
	if (action == ACTION_CHOICES) {
		plan_choices(plan);
	} else if (action == ACTION_LIST) {
		plan->faults = old->faults;
		for (size_t i = 0; i < old->good_count; i++)
			list_add(&plan->notes, numbered(plan->sys->buses, old->good[i].words));
	} else if (action == ACTION_APPLY || action == ACTION_VERIFY) {
		plan->faults = old->faults;
		plan_system(plan, INTENT_APPLY, old);
	} else if (action == ACTION_ADD) {
		plan_line(plan, INTENT_CHANGE, 0, described(plan, NULL));
	} else {
		const struct display *display = choose_display(old, plan->request->display);

		plan_line(plan, INTENT_CHANGE, display->line,
			  action == ACTION_SET ? changed(plan, display) :
			  action == ACTION_REPLACE ? described(plan, display) : "");
	}
}

struct plan *make_plan(const struct system *sys, const struct request *request)
{
	struct plan *plan = allocate(sizeof(*plan));

	*plan = (struct plan){ .sys = sys, .request = request };
	if (request->action == ACTION_REMOVE || request->action == ACTION_PURGE)
		plan_removal(plan);
	else if (request->action == ACTION_BOOT_MESSAGE ||
		 request->action == ACTION_SHUTDOWN_MESSAGE)
		plan_message(plan);
	else
		plan_displays(plan, request->action);
	if (request->action != ACTION_LIST)
		plan_housekeeping(plan);
	return plan;
}
