// SPDX-License-Identifier: GPL-2.0-only
/* What a Raspberry Pi's firmware makes of config.txt, and where it then looks for overlays. */
#include <fnmatch.h>

#include "read.h"
#include "root.h"

/* These limits keep the time in proportion to the files' size. */
#define MAX_INCLUDES	32
#define MAX_VALUES	16

/* Returns the lines that are not comments. */
struct list settings_in(const char *text)
{
	struct list lines = split(after(text, BYTE_ORDER_MARK) ?: text, "\r\n"), settings = {};

	for (size_t i = 0; i < lines.count; i++) {
		const char *line = trimmed(lines.at[i]);

		if (*line && *line != '#')
			list_add(&settings, line);
	}
	return settings;
}

static const char *included_by(const char *line)
{
	return is_one_of(line, "include *|include\t*") ? trimmed(after(line, "include")) : NULL;
}

static const char *owners_text(const struct system *sys, const char *path)
{
	const char *real = format("%s%s", sys->root, root_real(path));

	for (const struct boot_file *boot = sys->boot_files; boot->file; boot++)
		if (equal(boot->file->real, real))
			return boot->rest;
	/* The firmware passes over a file that is not there. */
	return root_is_folder(path) ? "" : text_of(root_file(path));
}

static void gather(const struct system *sys, const char *top, const char *path,
		   struct list *settings, int *includes)
{
	struct list lines = settings_in(owners_text(sys, path));

	for (size_t i = 0; i < lines.count; i++) {
		const char *name = included_by(lines.at[i]);

		if (!name)
			list_add(settings, lines.at[i]);
		else if (++*includes <= MAX_INCLUDES)
			gather(sys, top, format("%s/%s", folder_of(top), name), settings, includes);
		else
			refuse("the files that %s%s includes go round in a circle, or are over %d",
			       sys->root, top, MAX_INCLUDES);
	}
}

/* Returns the owner's settings in the config.txt at @path, and in the files that it includes. */
struct list pi_settings(const struct system *sys, const char *path)
{
	struct list settings = {};
	int includes = 0;

	gather(sys, path, path, &settings, &includes);
	return settings;
}

/* Returns whether this config.txt includes the file @name under no filter. */
bool always_includes(const char *text, const char *name)
{
	struct list lines = settings_in(text);
	bool filtered = false;

	for (size_t i = 0; i < lines.count; i++) {
		if (*lines.at[i] == '[')
			filtered = !after(lines.at[i], "[all]");
		else if (!filtered && equal(included_by(lines.at[i]) ?: "", name))
			return true;
	}
	return false;
}

/* Returns the settings that count on a model. A filter that is not about the model may pass. */
struct list seen_by(struct list settings, const char *filters)
{
	bool is_model = true, is_never = false;
	struct list seen = {};

	for (size_t i = 0; i < settings.count; i++) {
		const char *line = settings.at[i], *filter;

		if (*line != '[') {
			if (is_model && !is_never)
				list_add(&seen, line);
			continue;
		}
		filter = lower_case(before(line + 1, "]"));
		if (is_one_of(filter, "all|none|tryboot"))
			is_never = !equal(filter, "all");
		if (equal(filter, "all"))
			is_model = true;
		else if (is_one_of(filter, "pi*|cm*") && isdigit((unsigned char)filter[2]))
			is_model = is_one_of(filter, filters);
	}
	return seen;
}

/* Returns each value that a setting can take, on any model and in any kind of boot. */
static struct list values_of(struct list settings, const char *name, const char *fallback)
{
	enum { ALL, SOME, NONE } section = ALL;
	struct list values = {};

	list_add(&values, fallback);
	for (size_t i = 0; i < settings.count; i++) {
		const char *line = settings.at[i], *value = after(line, name);

		if (is_one_of(line, "[all]*|[none]*"))
			section = after(line, "[all]") ? ALL : NONE;
		else if (*line == '[' && section != NONE)
			section = SOME;
		if (!value || *value != '=' || section == NONE)
			continue;
		if (section == ALL)
			values = (struct list){};
		list_add_once(&values, value + 1);
		if (values.count > MAX_VALUES)
			refuse("config.txt gives %s more than %d values", name, MAX_VALUES);
	}
	return values;
}

/* Each part of the path starts with a letter, a digit or "_". */
static bool is_plain_prefix(const char *prefix)
{
	return *prefix != '/' && !prefix[strspn(prefix, ALPHANUMERIC "_.+-/")] &&
	       fnmatch("*/[.+-]*", format("/%s", prefix), 0);
}

/* Returns why config.txt and the files beside it do not decide the boot, if they do not. */
static const char *other_boot(const char *config, const char *boot, struct list settings)
{
	const struct file *autoboot = root_file(format("%s/autoboot.txt", boot));
	struct list partitions = each_after(settings_in(text_of(autoboot)), "boot_partition=");

	if (list_has(values_of(settings, "boot_ramdisk", "0"), "1") &&
	    root_exists(format("%s/boot.img", boot)))
		return format("%s has the firmware read boot.img in place of these files", config);
	if (!*joined(values_of(settings, "device_tree", "default"), ""))
		return format("%s turns the firmware's device tree off", config);
	for (size_t i = 0; i < partitions.count; i++)
		if (*partitions.at[i] >= '2' && *partitions.at[i] <= '9')
			return format("%s boots from another partition", autoboot->path);
	return NULL;
}

/* Returns what the firmware may put before an overlay's name, which need not be a folder. */
struct list firmware_places(struct system *sys, const char *path, struct list settings)
{
	bool upstream = list_has(values_of(settings, "upstream_kernel", "0"), "1");
	struct list systems = values_of(settings, "os_prefix", upstream ? "upstream/" : "");
	struct list folders = values_of(settings, "overlay_prefix", "overlays/"), places = {};
	const char *boot = folder_of(path), *config = format("%s%s", sys->root, path);

	sys->unclear_layout = other_boot(config, boot, settings);
	for (size_t i = 0; i < systems.count * folders.count; i++) {
		const char *os = systems.at[i / folders.count];
		const char *folder = folders.at[i % folders.count];
		const char *own = format("%s/%s%s", boot, os, folder);
		const char *shared = format("%s/%s", boot, folder);
		const char *files = format("%s/%s", boot, os);

		if (!is_plain_prefix(os) || !is_plain_prefix(folder))
			sys->unclear_layout = format("%s has the prefix '%s'", config,
						     is_plain_prefix(os) ? folder : os);
		else if (root_exists(format("%sREADME", own)))
			list_add_once(&places, own);
		/*
		 * Without that file, systems share their overlays. One that has no files, as
		 * Ubuntu's new/ between updates, is not booted.
		 */
		else if (!*os || os == systems.at[0] || root_is_folder(shared) ||
			 each_after(root_names(folder_of(files)), name_of(files)).count)
			list_add_once(&places, shared);
	}
	return places;
}
