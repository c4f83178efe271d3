// SPDX-License-Identifier: GPL-2.0-only
/* The block in a BeagleBone's uEnv.txt. U-Boot has no parameters, so those are compiled in. */
#include "plan.h"

/* Slots 0 to 3 stand for the capes' EEPROMs. */
static const char *const slots[BONE_SLOTS] = {
	"uboot_overlay_addr4=", "uboot_overlay_addr5=", "uboot_overlay_addr6=",
	"uboot_overlay_addr7=", "dtb_overlay=",
};

/* A display for which there is no slot gets no line. */
struct list bone_block(const struct system *sys, struct list routes)
{
	size_t done = 0, customs = 0;
	struct list lines = {};

	if (routes.count && !list_has(sys->own_settings, OVERLAYS_ON))
		list_add(&lines, OVERLAYS_ON);
	for (size_t slot = 0; slot < BONE_SLOTS && done < routes.count; slot++) {
		const char *route = routes.at[done];

		/* A setting with no value leaves its slot free. */
		if (*joined(each_after(sys->own_settings, slots[slot]), ""))
			continue;
		list_add(&lines, format("%s" BONE_FOLDER "%s", slots[slot], *parameters_of(route) ?
					name_of(sys->customs[customs++]->path) :
					format("%s.dtbo", route)));
		done++;
	}
	return lines;
}

/* Returns the file with parameters compiled in that this line loads, or NULL. */
static const struct file *custom_of(const struct system *sys, const char *line)
{
	for (size_t i = 0; i < BONE_SLOTS; i++)
		if (equal(name_of(line), name_of(sys->customs[i]->path)))
			return sys->customs[i];
	return NULL;
}

static bool describes(const struct system *sys, const struct file *custom, const char *words)
{
	const char *compiled = compiled_words(custom);
	struct list remarks = {};

	return compiled && equal(without_words(understood(sys, compiled, &remarks), "overlay|4bit"),
				 without_words(words, "overlay|4bit"));
}

/* Compile the overlays that have parameters. Returns whether one is then for another display. */
bool plan_customs(struct plan *plan, enum intent intent, const struct table *table)
{
	const struct system *sys = plan->sys;
	bool is_change = false;
	size_t customs = 0;

	for (size_t i = 0; i < table->good_count && customs < BONE_SLOTS; i++) {
		const struct display *display = &table->good[i];
		const struct file *custom = sys->customs[customs];
		struct step write = { .verb = STEP_WRITE, .file = custom, .route = display->route };
		bool is_right;

		if (!display->route || !*parameters_of(display->route))
			continue;
		customs++;
		is_right = describes(sys, custom, display->words);
		is_change |= !is_right;
		/* An earlier version's has other bytes, and does its job. */
		if (intent == INTENT_REFRESH ? !custom->text : intent != INTENT_APPLY || !is_right)
			add_step(plan, write);
	}
	for (size_t i = 0; i < sys->own_lines.count && intent == INTENT_APPLY; i++) {
		const struct file *custom = custom_of(sys, sys->own_lines.at[i]);

		if (custom && !custom->text)
			list_add(&plan->faults, format("lcd204: a line of your own loads %s, %s",
						       custom->path, "which is missing"));
	}
	return is_change;
}

/* Returns the words of each display that the block loads, or "" where they cannot be told. */
struct list bone_block_words(const struct system *sys)
{
	struct list lines = list_where(sys->boot->block, loads_overlay);

	for (size_t i = 0; i < lines.count; i++) {
		const char *line = lines.at[i];
		const struct file *custom = custom_of(sys, line);

		if (strstr(line, "CUSTOM"))
			lines.at[i] = (custom ? compiled_words(custom) : NULL) ?: "";
		else
			lines.at[i] = strstr(line, "I2C2") ? "bus=header,overlay" :
				      strstr(line, "4BIT") ? "4bit" : ",";
	}
	return lines;
}
