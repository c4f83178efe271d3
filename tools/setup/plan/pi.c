// SPDX-License-Identifier: GPL-2.0-only
/* The block in a Raspberry Pi's config.txt. */
#include "plan.h"

/* The firmware cuts a longer line short. */
#define MAX_LINE	78

/* Returns whether a display with no overlay is on the header's bus. */
bool wants_header(const struct system *sys, const struct table *table)
{
	for (size_t i = 0; i < table->good_count && has_pi_buses(sys->board); i++)
		if (!table->good[i].route && is_on_header(sys, table->good[i].words))
			return true;
	return false;
}

/* Returns whether the owner's last word on a bus turns it on. @names are its parameters. */
static bool is_turned_on(const struct system *sys, const char *names)
{
	struct list settings = each_after(sys->own_settings, "dtparam=");
	const char *last = "off";

	for (size_t i = 0; i < settings.count; i++)
		if (has_word(settings.at[i], names))
			last = value_of(settings.at[i], names);
	return !*last || equal(last, "on");
}

/* Add the lines that load the overlay @older up to the Pi 4, and @newer on the Pi 5. */
static void add_loading(struct list *lines, const char *older, const char *newer,
			const char *parameters)
{
	bool is_common = older && newer && equal(older, newer);
	struct list apart = {};

	/* A dtparam goes to the overlay that was loaded last. */
	if (strlen(join_words(format("dtoverlay=%s", newer ?: older), parameters)) > MAX_LINE) {
		apart = split(replaced(format(",%s", parameters), ",", ",dtparam="), ",");
		parameters = "";
	}
	if (is_common && lines->count)
		list_add(lines, BLOCK_NEXT);
	/* There is no filter for "not a Pi 5". */
	for (int model = 5; model >= 0 && !is_common; model--) {
		const char *overlay = model == 5 ? newer : older;

		if (!overlay)
			continue;
		list_add(lines, format("[pi%d]", model));
		list_add(lines, join_words(format("dtoverlay=%s", overlay), parameters));
		if (!older || !newer)
			list_extend(lines, apart);
	}
	list_add(lines,
		 is_common ? join_words(format("dtoverlay=%s", newer), parameters) : "[all]");
	if (older && newer)
		list_extend(lines, apart);
}

/* The card can move between models. But pins with PWM differ, so one may have to go without. */
static void add_display(const struct system *sys, struct list *lines, const char *route)
{
	const char *own = before(route, ","), *older = "lcd204", *newer = own;
	const char *parameters = parameters_of(route);

	if (strstr(own, "i2c"))
		older = own;
	else if (sys->board == BOARD_PI)
		newer = sys->boots_mainline ? "lcd204-pi5-mainline" : "lcd204-pi5";
	add_loading(lines, equal(older, own) || !misfit(sys, older, parameters) ? older : NULL,
		    equal(newer, own) || !misfit(sys, newer, parameters) ? newer : NULL,
		    parameters);
}

struct list pi_block(const struct system *sys, const struct table *table)
{
	struct list routes = table->routes, lines = {};
	int nodes = 0;

	if (wants_header(sys, table) && !sys->missing_boot &&
	    !is_turned_on(sys, "i2c|i2c_arm|i2c1"))
		list_add(&lines, HEADER_ON);
	for (size_t i = 0; i < routes.count; i++)
		if (equal(value_of(routes.at[i], "i2c_bus"), "0") &&
		    !is_turned_on(sys, "i2c_vc|i2c0"))
			list_add_once(&lines, BUS_0_ON);
	for (size_t i = 0; i < routes.count; i++) {
		const char *route = routes.at[i];

		/* A second node of the same name would be merged into the first. */
		if (!after(route, "lcd204-i2c") && nodes++ && !has_word(route, "node"))
			route = format("%s,node=lcd204-%d", route, nodes);
		add_display(sys, &lines, route);
	}
	if (lines.count && sys->boot->ends_filtered)
		return split(format("[all]\n%s", joined(lines, "\n")), "\n");
	return lines;
}

/* Returns each overlay that the block loads on such a model, with its parameters. */
static struct list routes_in(struct list block, const char *filters)
{
	struct list lines = seen_by(block, filters), parts = {};

	for (size_t i = 0; i < lines.count; i++) {
		bool loads = loads_overlay(lines.at[i]);

		if (loads || (parts.count && is_our_dtparam(lines.at[i])))
			list_add(&parts, format("%s%s", loads ? "\n" : ",",
						replaced(strchr(lines.at[i], '=') + 1, ":", ",")));
	}
	return split(joined(parts, ""), "\n");
}

/* Returns the words of each display that a block loads. On Volumio that may be in either file. */
struct list pi_block_words(const struct system *sys)
{
	struct list block = sys->boot->block, routes;

	for (const struct boot_file *boot = sys->boot_files; boot->file && !block.count; boot++)
		if (!ends_with(boot->file->path, "uEnv.txt"))
			block = boot->block;
	routes = routes_in(block, sys->board == BOARD_PI ? "pi4" : "pi5");
	if (!routes.count)
		routes = routes_in(block, sys->board == BOARD_PI ? "pi5" : "pi4");
	for (size_t i = 0; i < routes.count; i++) {
		const char *bus = value_of(routes.at[i], "i2c_bus");
		const char *words = without_words(parameters_of(routes.at[i]), "baudrate");

		if (after(routes.at[i], "lcd204-i2c"))
			words = format("%s,bus=%s,overlay", without_words(words, "i2c_bus"),
				       !*bus || equal(bus, "1") ? "header" : format("i2c%s", bus));
		routes.at[i] = format(",%s", words);
	}
	return routes;
}

/* Returns the lines less the parameters of the display, in which the versions differ. */
static const char *outline(struct list lines)
{
	struct list kept = {};

	for (size_t i = !!(lines.count && equal(lines.at[0], "[all]")); i < lines.count; i++)
		if (!is_our_dtparam(lines.at[i]))
			list_add(&kept, before(lines.at[i], ","));
	return joined(kept, "\n");
}

/*
 * Versions 1.0 and 1.1 spelled a display's lines otherwise, and 1.0's are for one model.
 * Returns whether the block is such a one, and loads the display that @table has.
 */
bool pi_block_will_do(const struct system *sys, const struct table *table)
{
	const struct boot_file *boot = sys->boot;
	struct list remarks = {}, loaded, wanted, loading;

	if (!is_pi(sys->board) || table->good_count != 1 || !table->good->route ||
	    !boot->has_block || boot->is_torn || boot->lost_end || boot->is_odd)
		return false;
	loaded = displays_in_block(sys, &remarks);
	loading = list_where(boot->block, loads_overlay);
	wanted = pi_block(sys, table);
	for (size_t i = 1; i < loading.count; i++)
		if (!equal(parameters_of(loading.at[i]), parameters_of(loading.at[0])))
			return false;
	return loaded.count == 1 && !has_word(table->good->route, "baudrate") &&
	       equal(on_this_model(sys, table->good->words), loaded.at[0]) &&
	       (equal(outline(boot->block), outline(wanted)) ||
		equal(outline(boot->block), outline(seen_by(wanted, sys->model.filters))));
}
