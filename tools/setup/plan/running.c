// SPDX-License-Identifier: GPL-2.0-only
/* The steps that make the running system follow the configuration, where that needs no overlay. */
#include "plan.h"

/* Returns what is at the display's address, or NULL. */
static const struct client *client_of(const struct system *sys, const char *words)
{
	const char *number = bus_number(sys->buses, words);
	const char *address = after(value_of(words, "addr"), "0x");

	for (const struct client *client = sys->clients; client->id; client++)
		if (number && address && equal(client->id, format("%s-00%s", number, address)))
			return client;
	return NULL;
}

/* Refuse a new display at an address that is in use. */
void check_addresses(const struct plan *plan, const struct table *table)
{
	const struct system *sys = plan->sys;

	for (size_t i = 0; i < table->good_count; i++) {
		const char *words = table->good[i].words, *holder = NULL;
		const struct client *client = client_of(sys, words);

		if (!client || list_has(plan->old.words, words))
			continue;
		if (!client->is_ours)
			holder = format("'%s'", client->label);
		else if (client->has_node && strcasestr(joined(sys->own_lines, "\n"), "i2c") &&
			 !has_word(words, "overlay"))
			holder = format("a line of your own in %s", sys->boot->file->path);
		if (holder)
			refuse("address %s on bus %s is in use, by %s", value_of(words, "addr"),
			       bus_number(sys->buses, words), holder);
	}
}

/* Returns whether no overlay is in the way, and none is needed. */
static bool can_start_now(const struct system *sys, enum intent intent,
			  const struct display *display)
{
	const struct client *client = client_of(sys, display->words);

	if (display->route && node_reason(display->words))
		return false;
	if (is_on_i2c(display->words))
		return !(client && client->has_node) &&
		       (!display->route || bus_number(sys->buses, display->words) ||
			equal(value_of(display->words, "bus"), "header"));
	/* --enable has always left the pins alone until the next boot. */
	return !display->route || (intent != INTENT_CHOICES && !sys->running.nodes.count);
}

/* Delete the clients that version 1.1 made at these displays' addresses. */
static void plan_deleting(struct plan *plan, struct list displays, struct list *deleted)
{
	const struct system *sys = plan->sys;

	for (size_t i = 0; i < displays.count; i++) {
		const struct client *client = client_of(sys, displays.at[i]);

		if (!client || !client->is_ours || client->has_node ||
		    list_has(*deleted, client->id) ||
		    strstr(joined(sys->running.described, "\n"),
			   only_words(numbered(sys->buses, displays.at[i]), "i2c_bus|addr")))
			continue;
		list_add(deleted, client->id);
		plan_step(plan, STEP_DELETE, client->id);
	}
}

/* @new_tree says that the next boot is to load other overlays. */
void plan_running(struct plan *plan, enum intent intent, const struct table *table, bool new_tree)
{
	const struct system *sys = plan->sys;
	const struct running *running = &sys->running;
	/* The overlay that this boot loaded holds its name and its pins until the next. */
	bool is_held = running->nodes.count && new_tree, needs_reboot = is_held;
	bool only_verify = plan->request->action == ACTION_VERIFY;
	struct list now = {}, starts = {}, deleted = {};

	for (size_t i = 0; i < table->good_count; i++) {
		const struct display *display = &table->good[i];
		const char *words = for_start(sys, display->words);
		bool has_node = list_has(running->nodes, display->device);

		list_add(&now, numbered(sys->buses, words));
		if ((is_held && has_node && list_has(plan->old.nodes, display->device)) ||
		    list_has(running->described, numbered(sys->buses, words)))
			continue;
		/* A display that waits for its bus, its module or a reboot is no difference. */
		if (only_verify && (display->route || !running->has_parameter ||
				    (is_on_i2c(words) && !bus_number(sys->buses, words))))
			continue;
		if (can_start_now(sys, intent, display))
			list_add(&starts, words);
		else
			needs_reboot |= !has_node || !display->route;
	}

	if (starts.count && running->is_loaded && !running->has_parameter)
		plan_step(plan, STEP_UNLOAD, "");
	for (size_t i = 0; i < running->started.count; i++)
		if (!list_has(now, running->started.at[i]))
			plan_step(plan, STEP_STOP, running->started.at[i]);
	if (!only_verify) {
		plan_deleting(plan, table->words, &deleted);
		plan_deleting(plan, plan->old.words, &deleted);
	}
	/* Any sooner, the module would drive version 1.1's clients without their options. */
	if (starts.count && !running->has_parameter)
		plan_step(plan, STEP_LOAD, "");
	if (is_pi(sys->board) && strstr(joined(starts, "\n"), "bus=header") &&
	    !numbers_of(sys->buses, "header").count)
		plan_step(plan, STEP_TURN_ON, "");
	for (size_t i = 0; i < starts.count; i++)
		plan_step(plan, STEP_START, starts.at[i]);
	if (needs_reboot)
		plan_note(plan, "Reboot once: this change needs the next boot's device tree.");
}

void plan_stopping_all(struct plan *plan)
{
	const struct system *sys = plan->sys;

	for (size_t i = 0; i < sys->running.started.count; i++)
		plan_step(plan, STEP_STOP, sys->running.started.at[i]);
	for (const struct client *client = sys->clients; client->id; client++)
		if (client->is_ours && !client->has_node)
			plan_step(plan, STEP_DELETE, client->id);
	plan_remove(plan, sys->running.record);
}
