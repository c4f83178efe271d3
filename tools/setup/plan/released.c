// SPDX-License-Identifier: GPL-2.0-only
/*
 * Versions 1.0 and 1.1 kept the user's choices only in the files that they generated: the boot
 * block, a BeagleBone's compiled overlay, and in 1.1 a rule with a file of options.
 */
#include <fnmatch.h>

#include "plan.h"

/* The command is in this many bytes of a rule that version 1.1 wrote. */
#define MAX_RULE	1024

/* A later word overrides an earlier one, and the pins that 4bit and no_bl take away are unused. */
static const char *as_the_firmware_reads(const struct system *sys, const char *typed)
{
	struct list all = split(typed, ",");
	const char *words = "", *flags = "";

	for (size_t i = 0; i < all.count; i++) {
		words = changed_by(words, all.at[i]);
		if (has_word(all.at[i], "4bit|no_bl"))
			flags = changed_by(flags, all.at[i]);
	}
	return changed_by(words, has_word(words, "bl_pwm") ? without_words(flags, "no_bl") : flags);
}

/* If the driver refuses the display, this returns the words, so that the user is told why. */
const char *understood(const struct system *sys, const char *words, struct list *remarks)
{
	if (!attempt(as_the_firmware_reads, sys, words, &words))
		complete_leniently(sys, &words, "*", remarks);
	return words;
}

/* Returns the description of each display that the block loads, or "" where there is none. */
struct list displays_in_block(const struct system *sys, struct list *remarks)
{
	struct list displays = is_pi(sys->board) ? pi_block_words(sys) :
			       sys->board ? bone_block_words(sys) : (struct list){};

	if (displays.count > MAX_DISPLAYS)
		refuse("lcd204's block in %s loads more than %d displays", sys->boot->file->path,
		       MAX_DISPLAYS);
	for (size_t i = 0; i < displays.count; i++)
		if (*displays.at[i])
			displays.at[i] = understood(sys, displays.at[i], remarks);
	return displays;
}

/* Returns what the rule compares that key with, or gives it. */
static const char *key_of(const char *rule, const char *key)
{
	const char *at = strstr(format(" %s", rule), format(" %s=", key));

	return at && strchr(at, '"') ? before(strchr(at, '"') + 1, "\"") : "";
}

static const char *line_with(const struct file *file, const char *start, const char *part)
{
	struct list lines = split(text_of(file), "\r\n");

	for (size_t i = 0; i < lines.count; i++)
		if (after(lines.at[i], start) && strstr(lines.at[i], part) &&
		    strlen(lines.at[i]) <= MAX_RULE)
			return lines.at[i];
	return "";
}

static bool is_on_bridge(const struct bus *bus, const char *usb)
{
	return list_has(bus->names, usb) || each_after(bus->names, format("%s/", usb)).count;
}

static bool has_display(const struct system *sys, const struct bus *bus)
{
	for (const struct client *client = sys->clients; client->id; client++)
		if (equal(before(client->id, "-"), bus->number) && after(client->label, "lcd204"))
			return true;
	return false;
}

/* Returns the word for the bus that the rule is about, or NULL if that is unclear. */
static const char *rule_bus(const struct system *sys, const char *rule)
{
	const char *label = key_of(rule, "ATTR{name}"), *path = key_of(rule, "DEVPATH");
	const char *number = after(key_of(rule, "KERNEL"), "i2c-"), *usb = NULL;
	bool has_serial = strstr(rule, "{serial}");
	struct list found = {}, running = {};

	if (number && is_number(number))
		return format("i2c_bus=%s", number);
	if (!*path)
		usb = plain(format("usb:%s:%s%s%s", key_of(rule, "ATTRS{idVendor}"),
				   key_of(rule, "ATTRS{idProduct}"), has_serial ? ":" : "@",
				   key_of(rule, has_serial ? "ATTRS{serial}" : "ATTRS{devpath}")));
	for (const struct bus *bus = sys->buses; bus->number; bus++) {
		/* The rule's values are patterns. */
		if (fnmatch(label, bus->label, 0) ||
		    (usb ? !is_on_bridge(bus, usb) : fnmatch(format("*%s", path), bus->path, 0)))
			continue;
		list_add(&found, bus->number);
		if (has_display(sys, bus))
			list_add(&running, bus->number);
	}
	/* The rule gave the same channel of two multiplexers the same keys. */
	if (found.count > 1)
		found = running;
	if (found.count == 1)
		return bus_word(sys, found.at[0]);
	return usb && !strstr(label, "-mux") ? format("bus=%s", usb) : NULL;
}

/* Returns the words of the display that the rule of version 1.1 makes, or NULL. */
static const char *rule_words(const struct system *sys)
{
	const char *rule = line_with(sys->released_rule, "ACTION", "new_device");
	const char *rom =
		key_of(line_with(sys->released_rule, "ACTION", "font_rom"), "ATTR{font_rom}");
	const char *options = line_with(sys->released_options, "options lcd204 ", "");
	const char *words = *rule ? rule_bus(sys, rule) : NULL;
	/* This is such as "lcd204-ks0073-16x2 0x27". */
	struct list id = split(key_of(rule, "ATTR{new_device}"), "- ");

	if (!words || id.count < 2)
		return NULL;
	words = format("%s,addr=%s", words, id.at[id.count - 1]);
	for (size_t i = 1; i < id.count - 1; i++)
		words = format("%s,%s=%s%s", words,
			       strchr(DIGITS, *id.at[i]) ? "size" : "controller", id.at[i],
			       equal(id.at[i], "16x1") ? ",split_row" : "");
	if (*rom)
		words = format("%s,font_rom=%s", words, rom);
	return join_words(words, only_words(replaced(options, " ", ","),
					    "pin_map|bl_active_low|read_back|oscillator"));
}

/* Start the plan from the configuration, with the displays that an earlier version has set up. */
void plan_from_present(struct plan *plan)
{
	const struct system *sys = plan->sys;
	const char *conf = sys->conf->text ? text_of(sys->conf) : new_conf(sys);
	struct list earlier = {}, started = displays_in_rule(sys->rule);
	const char *words = rule_words(sys);

	if (!sys->conf->text && started.count)
		refuse("%s is missing, but %s starts these displays:\n    %s\n%s %s",
		       sys->conf->path, sys->rule->path, joined(started, "\n    "),
		       "To keep them, put the file back, with those lines and any of a display that",
		       "has an overlay. To remove them all: sudo lcd204-setup --remove");
	if (!sys->conf->text)
		earlier = displays_in_block(sys, &plan->warnings);
	for (size_t i = 0; i < earlier.count; i++) {
		if (!*earlier.at[i])
			refuse("%s is missing, and an overlay of %s cannot be read back. %s",
			       sys->conf->path, sys->boot->file->path,
			       "Put the file back, or start afresh after: sudo lcd204-setup --remove");
		conf = with_line(conf, 0, earlier.at[i]);
	}
	if (words) {
		words = understood(sys, words, &plan->warnings);
		plan->old = table_of(sys, conf);
		if (!strstr(conf, words) && is_unclaimed(plan, &plan->old, words))
			conf = with_line(conf, 0, words);
	}
	plan->conf = conf;
	plan->old = table_of(sys, conf);
}

/* The rule of version 1.1 goes once it has been read or replaced. */
void plan_released_files(struct plan *plan, enum intent intent)
{
	const struct system *sys = plan->sys;

	if (intent != INTENT_CHOICES && sys->released_rule->text && !rule_words(sys)) {
		plan_note(plan, "It is not clear which bus %s is about, %s %s",
			  sys->released_rule->path, "so that rule stays in force. To replace it,",
			  "give the choices again, with --enable --wiring i2c --bus.");
	} else if (intent == INTENT_CHOICES || sys->released_rule->text) {
		/* Without the rule, a later run would not know the options for ours. */
		plan_remove(plan, sys->released_options);
		plan_remove(plan, sys->released_rule);
	}
}
