// SPDX-License-Identifier: GPL-2.0-only
/*
 * The options --enable, --wiring, --params and --bus, which make install passes on too. They
 * describe one display afresh, and start from the display that the board's overlay has.
 */
#include "plan.h"

static const char *chosen_on_i2c(const struct plan *plan, const char *words)
{
	const struct system *sys = plan->sys;
	const char *bus = plan->request->bus;

	if (*bus)
		words = join_words(without_words(words, BUS_WORDS), format("bus=%s", bus));
	if (is_on_i2c(words))
		words = with_known_bus(plan, words);
	else
		words = join_words(words, header_bus(sys, plan->request->bus_hint));
	if (!sys->against_overlays && overlay_name(sys, words) &&
	    (sys->board != BOARD_BONE || !*bus))
		return join_words(without_words(words, "overlay"), "overlay");
	return words;
}

static const char *chosen_on_gpio(const struct plan *plan, const char *wiring, const char *words)
{
	const char *misplaced = only_words(words, BUS_WORDS "|overlay|addr|pin_map|expander");

	if (*plan->request->bus)
		refuse("only the wiring i2c has a bus");
	if (*misplaced)
		refuse("the wiring %s has no parameter '%s'. A backpack has the wiring i2c; %s",
		       wiring, misplaced, "to change a display's words, use lcd204-setup --set.");
	if (!plan->sys->board && !has_word(words, "pin_rs"))
		refuse("cannot tell which pins to use: %s. %s %s:\n%s",
		       "there is no overlay for this board",
		       "Describe the display with lcd204-setup --add or --guided, or name the board with",
		       plan->request->board_hint, board_choices);
	return equal(wiring, "4bit") && !has_word(words, "4bit") ? join_words(words, "4bit") :
								   words;
}

/* Returns the description that the options stand for. */
static const char *chosen(struct plan *plan)
{
	const struct request *request = plan->request;
	const char *wiring = *request->wiring ? lower_case(request->wiring) : "8bit";
	const char *words = tidy(request->params), *fault;
	bool on_i2c = equal(wiring, "i2c");

	if (!on_i2c && !is_one_of(wiring, "8bit|4bit"))
		refuse("unknown wiring '%s': use 8bit, 4bit or i2c", request->wiring);
	words = on_i2c ? chosen_on_i2c(plan, words) : chosen_on_gpio(plan, wiring, words);
	/* Versions 1.0 and 1.1 took these two words on any display. */
	fault = complete_leniently(plan->sys, &words, "buffer_width|bl_active_low",
				   &plan->warnings);
	if (fault)
		refuse("%s", fault);
	if (!on_i2c && is_on_i2c(words))
		refuse("these parameters need the wiring i2c");
	return words;
}

/* Say which words the choices take from a display, where --set would keep them. */
static void warn_of_loss(struct plan *plan, const struct display *old, const char *new)
{
	const char *lost =
		dropped(without_words(old->fault ? old->typed : old->words, "overlay"), new);

	if (!*lost)
		return;
	list_add(&plan->warnings,
		 format("These choices replace the display's description, and drop: %s", lost));
	list_add(&plan->warnings,
		 "To change some words and keep the others, use lcd204-setup --set WORDS.");
	if (!*plan->request->wiring)
		plan->question =
			format("Without --wiring, this drives the GPIO pins of %s. Go on?", new);
}

/* Returns the descriptions, or else what loads a display whatever the configuration says. */
static struct list present_displays(const struct system *sys, const struct table *table)
{
	struct list present = table->good_count ? table->words : sys->own_lines;

	if (!present.count && sys->boot)
		present = list_where(sys->boot->block, loads_overlay);
	if (!present.count && sys->released_rule->text)
		list_add(&present, sys->released_rule->path);
	return present;
}

/* The displays stay as they are, and get this version's files. */
static void plan_refresh(struct plan *plan, struct list present)
{
	list_extend(&plan->warnings, plan->old.faults);
	plan_system(plan, INTENT_REFRESH, &plan->old);
	if (present.count)
		plan_show(plan, "This system already has:", present);
	else
		plan_note(plan, "To set a display up: sudo lcd204-setup --guided");
}

/* Only show how to get the one display in @offered. */
static void plan_offer(struct plan *plan, const struct table *offered)
{
	check_addresses(plan, offered);
	if (plan->old.good_count || plan->old.bad_count)
		plan_system(plan, INTENT_REFRESH, &plan->old);
	if (offered->good->route)
		plan_advice(plan, offered);
	else
		plan_show(plan, format("To set this display up (%s does it now):",
				       plan->request->enable_hint),
			  lines_of(format("sudo lcd204-setup --add '%s'", offered->good->words)));
}

void plan_choices(struct plan *plan)
{
	const struct request *request = plan->request;
	const struct system *sys = plan->sys;
	const struct table *old = &plan->old;
	bool has_choices = *request->wiring || *request->params || *request->bus;
	const char *words, *name = request->display;
	struct list present = present_displays(sys, old);
	const struct display *display = NULL;
	struct table offered;

	if (!has_choices &&
	    (old->bad_count || present.count || (!request->enable && sys->against_overlays))) {
		plan_refresh(plan, present);
		return;
	}
	words = chosen(plan);
	offered = table_of(sys, words);
	if (offered.bad_count)
		refuse("%s", offered.bad->fault);
	if (!request->enable || (offered.good->route && sys->own_lines.count)) {
		plan_offer(plan, &offered);
		if (!has_choices)
			plan_note(plan, "That is for a display on the default GPIO pins. %s",
				  "For any display: sudo lcd204-setup --guided");
		return;
	}
	if (!*name && list_has(old->devices, "lcd204"))
		name = "lcd204";
	if (old->good_count || old->bad_count) {
		display = choose_display(old, name);
		warn_of_loss(plan, display, words);
	}
	plan_line(plan, INTENT_CHOICES, display ? display->line : 0, words);
}
