// SPDX-License-Identifier: GPL-2.0-only
/* The steps for the running system. */
#include <grp.h>
#include <pwd.h>

#include "../../lib/log.h"
#include "../../lib/sysfs.h"
#include "../read/root.h"
#include "apply.h"

static bool udev_runs(void)
{
	return !access("/run/udev/control", F_OK);
}

static void settle(void)
{
	if (udev_runs())
		RUN("udevadm", "settle", "--timeout", "30");
}

void reload_rules(void)
{
	if (udev_runs())
		RUN("udevadm", "control", "--reload");
}

bool load_driver(void)
{
	/* The driver may be built in, or have been loaded with insmod. */
	if (!host_exists(PARAMETERS "/display") && !RUN("modprobe", "lcd204"))
		settle();
	return host_exists(PARAMETERS "/display");
}

/* Raspberry Pi OS can turn the header's bus on without a reboot. */
bool turn_header_on(void)
{
	if (RUN("dtparam", "i2c_arm=on"))
		return false;
	settle();
	return true;
}

/* Returns the name of the device that has this description, or NULL. */
static const char *device_of(const char *words)
{
	struct list devices;

	root_use("");
	devices = root_names(MISC_DEVICES);
	for (size_t i = 0; i < devices.count; i++) {
		const char *path = format(MISC_DEVICES "/%s/description", devices.at[i]);

		if (after(devices.at[i], "lcd204") &&
		    equal(trimmed(host_file(path)->text ?: ""), words))
			return devices.at[i];
	}
	return NULL;
}

static void stop_display(const char *words)
{
	const char *device = device_of(words);

	if (!device && has_word(words, "name"))
		device = format("lcd204-%s", value_of(words, "name"));
	/* A display that waits for its GPIO chip has taken a number, but has no device yet. */
	for (int number = 0; number < (device ? 1 : MAX_DISPLAYS) && driver_has(words); number++) {
		const char *name = device ?: number ? format("lcd204-%d", number) : "lcd204";

		if (device || !host_exists(format(MISC_DEVICES "/%s", name)))
			sysfs_write(PARAMETERS, "remove_display", name);
	}
}

/* Remove an I2C device, such as 1-0027, that new_device made. */
static void delete_client(const char *id)
{
	if (host_exists(format(I2C_DEVICES "/%s", id)))
		sysfs_write(format(I2C_DEVICES "/i2c-%s", before(id, "-")), "delete_device",
			    format("0x%s", strchr(id, '-') + 1));
}

/* Returns the user behind sudo, if that one is in our group. */
static const struct passwd *member(void)
{
	const char *name = getenv("SUDO_USER");
	const struct passwd *user = name ? getpwnam(name) : NULL;
	const struct group *group = user ? getgrnam("lcd204") : NULL;

	for (size_t i = 0; group && group->gr_mem[i]; i++)
		if (equal(group->gr_mem[i], name))
			return user;
	return group && group->gr_gid == user->pw_gid ? user : NULL;
}

/* A group that the user has only just joined does not count until the next login. */
static void hand_over(const char *device)
{
	const char *folder = format(MISC_DEVICES "/%s", device);
	const struct passwd *user = member();
	struct list names = root_names(folder);
	bool has_failed = user && chown(format("/dev/%s", device), user->pw_uid, -1);

	for (size_t i = 0; i < names.count && user; i++) {
		const char *path = format("%s/%s", folder, names.at[i]);
		struct stat status;

		if (!lstat(path, &status) && S_ISREG(status.st_mode) && status.st_mode & 0200 &&
		    !equal(names.at[i], "uevent"))
			has_failed |= chown(path, user->pw_uid, -1);
	}
	if (has_failed)
		fprintf(stderr, "lcd204: log in again to use /dev/%s\n", device);
}

static const char *greeting(const char *device, const char *words)
{
	int fd = open(format("/dev/%s", device), O_WRONLY | O_CLOEXEC), error;

	error = fd < 0 || fsync(fd) ? errno : 0;
	if (fd < 0)
		return format("The display is set up, but /dev/%s does not open: %s", device,
			      strerror(error));
	close(fd);
	if (!error)
		return format("The display is ready. Try: echo Hello > /dev/%s", device);
	if (!is_on_i2c(words))
		return format("/dev/%s cannot be written to now: %s", device, strerror(error));
	return format("Nothing answers at %s on bus %s; /dev/%s will work once it does. %s",
		      value_of(words, "addr"), value_of(words, "i2c_bus"), device,
		      "If the backpack is plugged in, lcd204ctl scan shows its address.");
}

static void report_refusal(const char *words)
{
	const char *last = "the kernel log says why", *text;
	static char record[LOG_RECORD_SIZE];
	int log = log_open();

	while (log >= 0 && (text = log_next(log, record)))
		last = format("%s", text);
	if (log >= 0)
		close(log);
	fprintf(stderr, "lcd204: the driver refuses %s: %s\n", words, last);
}

/* Returns false only if the driver refuses the display. */
static bool start_and_greet(const char *words, struct list *said)
{
	enum started started = start_display(&words);
	const char *device;

	settle();
	if (started == DISPLAY_REFUSED) {
		report_refusal(words);
		return false;
	}
	device = device_of(words);
	if (started == DISPLAY_HAS_NO_BUS) {
		list_add(said,
			 format("The display starts when its bus, %s, is there. %s",
				only_words(words, BUS_WORDS), "If that bus was off, reboot once."));
	} else if (!device) {
		list_add(said, format("The display waits for its GPIO chip. %s",
				      "gpiodetect and gpioinfo list the chips and lines."));
	} else {
		hand_over(device);
		restore_shutdown_message(device);
		list_add(said, greeting(device, words));
	}
	return true;
}

bool change_running(struct plan *plan)
{
	bool is_well = true;

	for (const struct step *step = plan->steps; step < plan->steps + plan->count; step++) {
		if (step->verb == STEP_UNLOAD && RUN("rmmod", "lcd204")) {
			plan_note(plan,
				  "The module from before the upgrade is in use, so reboot once.");
			break;
		} else if (step->verb == STEP_LOAD && !load_driver()) {
			plan_note(plan, "The module cannot be loaded now, so reboot once.");
			plan_note(plan, "With Secure Boot, DKMS's key must be enrolled first.");
			break;
		} else if (step->verb == STEP_TURN_ON) {
			turn_header_on();
		} else if (step->verb == STEP_STOP) {
			stop_display(step->text);
		} else if (step->verb == STEP_DELETE) {
			delete_client(step->text);
		} else if (step->verb == STEP_START) {
			is_well &= start_and_greet(step->text, &plan->notes);
		} else if (step->verb == STEP_MESSAGE && !give_shutdown_message("", step->text)) {
			plan_note(plan, "A display takes the message only at the next boot: %s",
				  strerror(errno));
		}
	}
	return is_well;
}

void undo_running(const struct plan *plan)
{
	struct list restarts = plan->old.starts;

	root_use("");
	for (size_t i = 0; i < plan->count; i++)
		if (plan->steps[i].verb == STEP_START)
			stop_display(numbered(read_buses(), plan->steps[i].text));
	list_extend(&restarts, plan->sys->running.started);
	for (size_t i = 0; i < restarts.count; i++)
		start_display(&restarts.at[i]);
}

int start_all(void)
{
	struct list displays = displays_in_rule(host_file(RULE));
	int status = 0;

	if (!load_driver())
		refuse("the module cannot be loaded");
	for (size_t i = 0; i < displays.count; i++) {
		enum started started = start_display(&displays.at[i]);

		if (started == DISPLAY_REFUSED)
			report_refusal(displays.at[i]);
		if (started == DISPLAY_HAS_NO_BUS)
			fprintf(stderr, "lcd204: the bus of %s is not there\n", displays.at[i]);
		status |= started != DISPLAY_STARTED;
	}
	if (!restore_shutdown_message(""))
		refuse("cannot set the shutdown message: %s", strerror(errno));
	return status;
}
