// SPDX-License-Identifier: GPL-2.0-only
/* The steps that put the overlays where the boot loader finds them, and have it load them. */
#include "plan.h"

#define NOT_MOUNTED \
	"there is no %s. Is the boot partition mounted? If this system has none, name the board 'none'."

/* Returns the block's lines for as many of these displays as the boot file has room for. */
static struct list lines_for(const struct system *sys, const struct table *table)
{
	return is_pi(sys->board) ? pi_block(sys, table) : bone_block(sys, table->routes);
}

static struct list block_for(const struct system *sys, const struct table *table)
{
	struct list lines = lines_for(sys, table);

	if (list_where(lines, loads_overlay).count < table->routes.count)
		refuse("%s has no overlay slot left: %s", sys->boot->file->path,
		       "uboot_overlay_addr4 to 7 and dtb_overlay are in use");
	return lines;
}

/* Whether a block needs an [all] first depends on what is before it, which is_odd judges. */
static const char *block_text(struct list lines)
{
	const char *text = joined(lines, "\n");

	return after(text, "[all]\n") ?: text;
}

static bool has_lines(const struct boot_file *boot, struct list lines)
{
	return boot->has_block && equal(block_text(boot->block), block_text(lines));
}

/* Where the block's end is lost, the guess is right only if it is just what we would write. */
static void check_ends(const struct system *sys, const struct table *old)
{
	for (const struct boot_file *boot = sys->boot_files; boot->file; boot++)
		if (boot->lost_end && !has_lines(boot, lines_for(sys, old)))
			refuse("%s: " LOST_MARKER, boot->file->path, BLOCK_END);
}

/* A boot partition that is not mounted may have a block, which nothing would then take out. */
static void check_mounted(const struct system *sys, const struct table *table,
			  const struct table *old)
{
	bool had_header = wants_header(sys, old), has_header = wants_header(sys, table);

	if (!sys->missing_boot || sys->against_overlays)
		return;
	if (old->routes.count || (had_header && !has_header && sys->has_boot_folder) ||
	    (sys->boot_folder_is_empty && (has_header || !table->good_count)))
		refuse(NOT_MOUNTED, sys->missing_boot);
}

/* The block is to become @new. Say first which of its lines the configuration never had. */
static void warn_of_edits(struct plan *plan, const struct boot_file *boot, struct list new)
{
	const struct system *sys = plan->sys;
	struct list lost;

	if (!sys->conf->text || (boot == sys->boot && pi_block_will_do(sys, &plan->old)))
		return;
	lost = list_without(list_without(boot->displays, new), lines_for(sys, &plan->old));
	if (lost.count)
		list_add(&plan->warnings,
			 format("These lines of lcd204's block in %s are dropped, %s %s:\n    %s",
				boot->file->path, "since they are not as in", sys->conf->path,
				joined(lost, "\n    ")));
}

/* Returns whether the file is one that the boot can do without, and has only ever had our lines. */
static bool is_our_making(const struct boot_file *boot)
{
	return !*boot->rest && !boot->backup->text &&
	       (ends_with(boot->file->path, DEBIAN_CONFIG) ||
		ends_with(boot->file->path, "/userconfig.txt")) &&
	       equal(boot->file->place, boot->file->real);
}

static void plan_rewrite(struct plan *plan, const struct boot_file *boot, const char *text)
{
	struct step backup = { .verb = STEP_WRITE, .file = boot->backup, .like = boot->file,
			       .text = boot->file->text, .size = boot->file->size };

	if (boot->file->text && !is_our_making(boot))
		add_step(plan, backup);
	plan_text(plan, boot->file, text);
}

/* The file is to end with these lines as its block. Returns whether that is a change. */
static bool plan_block(struct plan *plan, const struct boot_file *boot, struct list lines)
{
	const char *rest = after(boot->rest, BYTE_ORDER_MARK) ?: boot->rest;
	bool is_unended = *rest && !ends_with(rest, "\n") && !ends_with(rest, "\r");
	const char *block;

	if (has_lines(boot, lines) && !boot->is_torn && !boot->lost_end && !boot->is_odd)
		return false;
	warn_of_edits(plan, boot, lines);
	block = format("%s%s%s\n" BLOCK_END "\n",
		       is_unended ? "\n" BLOCK_BEGIN "\n" BLOCK_UNENDED "\n" : BLOCK_BEGIN "\n",
		       is_pi(plan->sys->board) && boot->ends_filtered &&
		       !equal(lines.at[0], "[all]") ? "[all]\n" : "", joined(lines, "\n"));
	plan_rewrite(plan, boot, format("%s%s", boot->rest, replaced(block, "\n", boot->line_end)));
	return true;
}

/* Every block is to go, but for those of the board's own files if @keep is set. */
static bool plan_no_blocks(struct plan *plan, bool keep)
{
	const struct system *sys = plan->sys;
	bool is_change = false;

	for (const struct boot_file *boot = sys->boot_files; boot->file; boot++) {
		if (keep && (boot == sys->boot || boot == sys->debian_boot))
			continue;
		if (boot->has_block) {
			warn_of_edits(plan, boot, (struct list){});
			plan_text(plan, boot->file, is_our_making(boot) ? NULL : boot->rest);
			is_change = true;
		}
		/* The backup of a file that is gone may be all that is left of it. */
		if (boot->file->text)
			plan_remove(plan, boot->backup);
	}
	return is_change;
}

/* Lines that have lost both of their markers are the owner's too. */
static void note_own_lines(struct plan *plan)
{
	for (const struct boot_file *boot = plan->sys->boot_files; boot->file; boot++) {
		struct list left = list_where(settings_in(boot->rest), loads_overlay);

		if (left.count)
			plan_note(plan, "%s has a line of your own, %s %s", boot->file->path,
				  "which can go now, with the dtparam lines that belong to it:",
				  joined(left, "\n"));
	}
}

/* This board's overlays are to be where its boot loader looks. */
static void plan_overlays(struct plan *plan)
{
	const struct system *sys = plan->sys;

	if (is_pi(sys->board) && sys->missing_boot && !*sys->root)
		refuse(NOT_MOUNTED, sys->missing_boot);
	if (sys->unclear_layout)
		refuse("%s, so it is not clear where the overlay belongs. %s %s",
		       sys->unclear_layout, "Nothing has been changed.",
		       "With the board 'none', a display that is described in full needs no overlay.");
	for (size_t i = 0; i < sys->copies.count; i++) {
		const struct file *original = sys->originals.at[i];

		if (!original->text)
			refuse("%s is missing, so install lcd204 again", original->path);
		plan_bytes(plan, sys->copies.at[i], original->text, original->size);
	}
}

/* Returns the owner's lines that load an overlay of the same wiring as one of these displays. */
static struct list clashing_lines(const struct system *sys, const struct table *table)
{
	struct list routes = table->routes, clashing = {};
	bool on_i2c = false, on_gpio = false;

	for (size_t i = 0; i < routes.count; i++)
		*(strcasestr(before(routes.at[i], ","), "i2c") ? &on_i2c : &on_gpio) = true;
	for (size_t i = 0; i < sys->own_lines.count; i++) {
		const char *overlay = before(sys->own_lines.at[i], ",");

		if (strcasestr(overlay, "i2c") ? on_i2c :
						 on_gpio || (on_i2c && strstr(overlay, "CUSTOM")))
			list_add(&clashing, sys->own_lines.at[i]);
	}
	return clashing;
}

/* Returns whether the block loads a display that may be that of a line which is refused. */
static bool is_held(const struct plan *plan, const struct table *table)
{
	const struct system *sys = plan->sys;
	struct list remarks = {}, loaded;

	if (!table->bad_count)
		return false;
	for (const struct boot_file *boot = sys->boot_files; boot->file && !sys->boot; boot++)
		if (boot->displays.count)
			return true;
	loaded = displays_in_block(sys, &remarks);
	for (size_t i = 0; i < loaded.count; i++)
		if (is_unclaimed(plan, table, loaded.at[i]))
			return true;
	return false;
}

static bool plan_lines(struct plan *plan, enum intent intent, const struct table *table,
		       struct list lines)
{
	const struct system *sys = plan->sys;
	struct list clashing = clashing_lines(sys, table);
	const char *text = joined(lines, "\n");
	bool is_change = false;

	if (sys->missing_boot)
		refuse("there is no %s to add the overlay to", sys->missing_boot);
	if (clashing.count) {
		text = format("%s has a line of your own, which is left alone: %s\n%s %s",
			      sys->boot->file->path, joined(clashing, "\n"),
			      "To have lcd204-setup look after that display, take the line out",
			      "with the dtparam lines that belong to it.");
		if (intent != INTENT_REFRESH)
			refuse("%s", text);
		plan_note(plan, "%s", text);
		return false;
	}
	if (intent != INTENT_APPLY || !pi_block_will_do(sys, table)) {
		is_change = plan_block(plan, sys->boot, lines);
		if (sys->debian_boot)
			plan_block(plan, sys->debian_boot, lines);
	} else if (sys->debian_boot) {
		plan_block(plan, sys->debian_boot, sys->boot->block);
	}
	if (is_change)
		plan_show(plan, format("The block in %s:", sys->boot->file->path), lines);
	if (is_change && strstr(text, "[pi") && !(strstr(text, "[pi5]") && strstr(text, "[pi4]")))
		plan_note(plan, "These parameters suit only this model.");
	return plan_no_blocks(plan, true) || is_change;
}

/* Returns whether the next boot is to load other overlays than it would have. */
bool plan_boot(struct plan *plan, enum intent intent, const struct table *table)
{
	const struct system *sys = plan->sys;
	const struct table *old = &plan->old;
	bool has_new_routes = !equal(joined(table->routes, "\n"), joined(old->routes, "\n"));
	bool is_refresh = intent == INTENT_REFRESH, has_routes = table->routes.count;
	bool is_empty = !table->good_count && !table->bad_count, is_change = false;
	bool is_frozen = is_held(plan, table);
	struct list lines;

	check_ends(sys, old);
	if (!is_refresh)
		check_mounted(sys, table, old);
	if (is_frozen && has_new_routes)
		refuse("the boot lines may be those of line %zu of %s, so mend that first: %s",
		       table->bad->line, sys->conf->path, table->bad->fault);
	if (is_frozen)
		plan_note(plan, "Until the file is mended, the boot lines stay as they are.");
	if (!sys->board)
		return !is_refresh && !is_frozen && plan_no_blocks(plan, false);

	if (has_routes || sys->own_lines.count || is_frozen ||
	    (is_refresh && !table->good_count &&
	     (sys->board == BOARD_BONE || !sys->against_overlays)))
		plan_overlays(plan);
	if (sys->board == BOARD_BONE && !is_frozen)
		is_change = plan_customs(plan, intent, table);
	/* An upgrade keeps the block, which does its job. Only the lines torn from it go back. */
	if (is_frozen ||
	    (is_refresh && has_routes && list_where(sys->boot->block, loads_overlay).count)) {
		for (const struct boot_file *boot = sys->boot_files; boot->file; boot++)
			if (boot->is_torn)
				plan_rewrite(plan, boot, boot->whole);
		return false;
	}
	lines = block_for(sys, table);
	if (lines.count)
		is_change |= plan_lines(plan, intent, table, lines);
	else if (!is_refresh || !is_empty)
		is_change |= plan_no_blocks(plan, false);
	if (old->routes.count && !has_routes)
		note_own_lines(plan);
	/* After an edit by hand, only the steps can tell. */
	return intent == INTENT_APPLY ? is_change : has_new_routes;
}

/* The blocks, their backups and every copy of the overlays are to go. */
void plan_no_boot(struct plan *plan)
{
	check_ends(plan->sys, &plan->old);
	check_mounted(plan->sys, &(struct table){}, &plan->old);
	plan_no_blocks(plan, false);
	for (size_t i = 0; i < plan->sys->all_copies.count; i++)
		plan_remove(plan, plan->sys->all_copies.at[i]);
	note_own_lines(plan);
}

static bool loads_just_that(const struct system *sys, struct list lines)
{
	return sys->own_lines.count == 1 && list_has(lines, sys->own_lines.at[0]) &&
	       !list_where(sys->own_settings, is_our_dtparam).count &&
	       !strstr(joined(lines, "\n"), "dtparam=");
}

/* Show how to load this display's overlay by hand. */
void plan_advice(struct plan *plan, const struct table *table)
{
	const struct system *sys = plan->sys;
	struct list lines = block_for(sys, table);
	struct list now = list_where(sys->boot->block, loads_overlay);
	const char *path = sys->boot->file->path;

	plan_overlays(plan);
	/* The overlay that the block loads must stay as the configuration has it. */
	if (sys->board == BOARD_BONE && !strstr(joined(now, "\n"), "CUSTOM"))
		plan_customs(plan, INTENT_CHOICES, table);
	if (loads_just_that(sys, lines)) {
		plan_show(plan, format("%s already loads the display:", path), sys->own_lines);
	} else if (sys->own_lines.count) {
		plan_show(plan, format("%s has a line of your own, which is left alone:", path),
			  sys->own_lines);
		plan_note(plan,
			  "To use the new settings, take it out with the dtparam lines that belong to it.");
		plan_show(plan, "Then put this at the end of the file, and reboot:", lines);
	} else {
		if (now.count)
			plan_show(plan, format("%s now has:", path), now);
		plan_show(plan,
			  format("Put this at the end of %s and reboot (%s does the edit):", path,
				 plan->request->enable_hint),
			  lines);
		if (sys->debian_boot)
			plan_note(plan,
				  "Put it in " DEBIAN_CONFIG " too, to outlast kernel upgrades.");
	}
}
