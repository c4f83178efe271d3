// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: is the device node there, and may this user use it? */
#include <sys/stat.h>

#include "doctor.h"

#define GROUP	"lcd204"

/* Only a plain file in a display's place may be removed. Any other is somebody's own. */
static bool is_in_place_of_a_node(const char *path)
{
	char real[PATH_MAX];

	return realpath(path, real) && !strncmp(real, "/dev/lcd204", strlen("/dev/lcd204"));
}

bool check_node(const char *path)
{
	struct stat node;

	if (stat(path, &node)) {
		report_fault("there is no %s", path);
	} else if (S_ISREG(node.st_mode)) {
		report_fault("%s is a plain file", path);
		if (is_in_place_of_a_node(path)) {
			report_advice("A write that comes before the driver leaves such a file.");
			report_advice("If that is what happened, remove it and reboot.");
		}
	} else {
		return true;
	}

	for (char **dir = list_displays(); *dir; dir++)
		report_advice("The driver offers /dev%s", strrchr(*dir, '/'));
	report_advice("Name one with -d. In a container, pass the node in.");
	return false;
}

/* The installer makes a local group, so the file has it; getgrnam() would not link statically. */
static bool find_group(gid_t *gid, const char *user, bool *member)
{
	char *line = *list_lines("/etc/group", GROUP ":*"), *name;
	int at = 0;

	if (!line || sscanf(line, GROUP ":%*[^:]:%u:%n", gid, &at) != 1 || !at)
		return false;
	line += at;
	while (user && (name = strsep(&line, ",")))
		*member |= !strcmp(name, user);
	return true;
}

static void advise_udev(void)
{
	report_advice("The udev rule has not given it to the group " GROUP ". Install the rule");
	report_advice("(sudo make install), then: sudo udevadm trigger -c add -y 'lcd204*'");
}

bool check_permission(const struct display *display)
{
	const char *sudoer = geteuid() ? NULL : getenv("SUDO_USER");
	bool member = false, shared;
	struct stat node;
	gid_t gid;

	shared = find_group(&gid, sudoer ? sudoer : getenv("USER"), &member) &&
		 !stat(display->path, &node) && node.st_gid == gid && (node.st_mode & 0060) == 0060;

	if (!access(display->path, R_OK | W_OK)) {
		report_ok("you may read and write %s", display->path);
		if (!sysfs_allows(display->sysfs, "backlight", W_OK)) {
			report_note("you may not change its backlight, brightness or contrast");
			advise_udev();
		}
		/* Root may do anything, which says nothing of the user who asked. */
		if (sudoer && strcmp(sudoer, "root") && !(shared && member))
			report_note("%s may need sudo for it; run the doctor without to see why",
				    sudoer);
		return true;
	}

	report_fault("no permission to read and write %s", display->path);
	if (!shared)
		advise_udev();
	else if (member)
		report_advice("You joined the group " GROUP " after logging in: log in again.");
	else
		report_advice("Join the group and log in again: sudo usermod -aG " GROUP " $USER");
	return false;
}
