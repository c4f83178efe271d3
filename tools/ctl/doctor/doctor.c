// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: walk from the description to the glass, and stop at the first fault. */
#include "doctor.h"

/* Most modules look blank at a lower contrast than this. */
#define FAINT_CONTRAST	20

/* lcd204-setup knows where each boot loader looks, and is silent unless something differs. */
static void pass_on_verification(void)
{
	FILE *setup = popen("PATH=$PATH:/usr/local/sbin:/usr/sbin\n"
			    "hash lcd204-setup 2>&- && lcd204-setup --verify 2>&1", "r");
	char line[1024];

	if (!setup)
		return;
	while (fgets(line, sizeof(line), setup))
		report_note("%.*s", (int)strcspn(line, "\n"), line);
	pclose(setup);
}

/* Has the kernel been told of every display, in any of the three ways, and is the module there? */
static bool check_set_up(char **nodes)
{
	size_t configured = count_configured(), known = list_length(nodes);
	const char *refusal;

	known += report_added_clients();
	for (char **description = list_descriptions("*"); *description; description++, known++)
		report_ok("the kernel has the description %s", *description);
	if (!known && !configured) {
		report_fault("no display is set up: there is no description, overlay or I2C id");
		report_advice("Set one up: sudo lcd204-setup --guided");
		note_held_addresses();
		return false;
	}
	if (!check_module())
		return false;
	if (known >= configured)
		return true;

	if (known)
		report_note(CONFIGURATION " has %zu displays, and the kernel only %zu", configured,
			    known);
	else
		report_fault(CONFIGURATION " has a display that the kernel has not been given");
	refusal = last_refusal(NULL);
	if (refusal && *refusal)
		report_advice("The kernel's last refusal was: %s", refusal);
	report_advice("Plug in its bus, if that is on USB. This then starts it, or says why not,");
	report_advice("or asks for the reboot that an overlay needs: sudo lcd204-setup --apply");
	return known;
}

/* A machine whose displays all have names has no /dev/lcd204. Its first one is examined then. */
static void choose_display(char path[PATH_MAX], const struct args *args)
{
	char **displays = list_displays();

	display_path(path, args);
	if (args->device || !*displays)
		return;
	if (!sysfs_allows("/sys/class/misc", "lcd204", F_OK)) {
		snprintf(path, PATH_MAX, "/dev%s", strrchr(*displays, '/'));
		report_note("no display is /dev/lcd204, so other commands need -d %s", path);
	}
	while (*++displays)
		report_note("to examine another display: lcd204ctl doctor -d %s",
			    strrchr(*displays, '/') + 1);
}

static void check_settings(const struct display *display)
{
	const char *name = display_name(display);
	char rom[SYSFS_MAX], value[SYSFS_MAX];
	int bus, address;

	sysfs_read(display->sysfs, "font_rom", rom);
	report_ok("%s is %dx%d, font ROM %s, dialect %s", display->path, display->columns,
		  display->rows, rom, display_is_ansi(display) ? "ansi" : "charlcd");
	if (!count_configured()) {
		report_note("lcd204-setup has not saved this display. Where it is advised below,");
		report_advice("give the words to your own overlay line or description instead.");
	}
	if (is_described_with(display, "backlight=off"))
		report_ok("its description has the backlight start off");
	else if (sysfs_is(display->sysfs, "backlight", "0"))
		report_note("the backlight is off: lcd204ctl -d %s backlight on", name);
	if (sysfs_is(display->sysfs, "brightness", "0"))
		report_note("the brightness is 0: lcd204ctl -d %s brightness 100", name);
	if (sysfs_read(display->sysfs, "contrast", value) > 0 && atoi(value) < FAINT_CONTRAST)
		report_note("the contrast is only %s: lcd204ctl -d %s contrast 80", value, name);
	if (!sysfs_is(display->sysfs, "tty", "1")) {
		report_note("if a program's output comes late or only at its end, it is buffered:");
		advise_set(display, "tty");
	}
	if (!find_client(display, &bus, &address))
		return;
	report_note("a program that drives 0x%02x itself now gets \"Device or resource busy\".",
		    address);
	report_advice("Have it write to %s. In Python, change its import to one of:",
		      display->path);
	report_advice("    from lcd204.rplcd import CharLCD");
	report_advice("    from lcd204 import i2c_lcd_driver as I2C_LCD_driver");
}

static bool check_glass(struct display *display, bool pattern)
{
	struct message message = {};
	int bus, address, error;

	display_open(display, O_WRONLY);
	if (pattern)
		pattern_compose(&message, display);
	error = display_try_send(display, &message);
	if (error == EIO && find_client(display, &bus, &address)) {
		explain_silent_i2c(display, bus, address);
		return false;
	}
	if (error) {
		report_fault("the display does not answer: %s", strerror(error));
		report_advice("Check its power and its cable; the driver tries again by itself.");
		report_advice("The kernel log has more: sudo dmesg | grep lcd204");
		return false;
	}
	/* The map is found when the backpack first answers, which may have been just now. */
	check_pin_map(display);
	if (pattern)
		pattern_explain(display);
	return true;
}

enum status run_doctor(const struct args *args)
{
	char path[PATH_MAX], **nodes = list_new();
	struct display display;
	bool all_bound;

	if (args->report) {
		print_hardware_report();
		return STATUS_OK;
	}
	if (!display_try_find(&display, args) && strncmp(display.sysfs, "/sys/", strlen("/sys/")))
		fail(STATUS_UNSUPPORTED, "%s is a preview, which has nothing to examine",
		     display.path);
	pass_on_verification();
	report_nodes(&nodes, TREE);
	if (!check_set_up(nodes))
		return STATUS_NO_DISPLAY;
	/* One display's fault is no reason to leave another unexamined. */
	all_bound = check_node_devices(nodes);
	all_bound &= check_probes();
	all_bound &= check_waiting();
	choose_display(path, args);
	if ((!all_bound && access(path, F_OK)) || !check_node(path))
		return STATUS_NO_DISPLAY;

	display_find(&display, &(struct args){ .device = path });
	if (!check_permission(&display))
		return STATUS_PERMISSION;
	check_settings(&display);
	if (!check_glass(&display, !args->no_pattern))
		return STATUS_IO;
	return all_bound || args->device ? STATUS_OK : STATUS_NO_DISPLAY;
}
