// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: a display that is added to try a description, and is always removed again. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "../../lib/log.h"
#include "../../lib/parameter.h"
#include "../../lib/sysfs.h"
#include "../display.h"
#include "guide.h"

#define LABEL	"guide-trial"
#define NAME	"lcd204-" LABEL
#define SYSFS	"/sys/class/misc/" NAME

static int remover = -1;
static sig_atomic_t display = -1, added;

/* A signal handler calls this, so it makes nothing but system calls. */
void trial_stop(void)
{
	int fd = display;

	/* An old pattern must not pass for the work of the next description. */
	display = -1;
	if (fd >= 0) {
		if (write(fd, "\f", 1) == 1)
			fsync(fd);
		close(fd);
	}
	if (added && (pwrite(remover, NAME, strlen(NAME), 0) > 0 || errno == ENODEV))
		added = false;
}

static void stop_at_signal(int number)
{
	trial_stop();
	signal(number, SIG_DFL);
	raise(number);
}

/* Make sure that displays can be tried. Nothing is sent to one yet. */
void trial_prepare(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	if (access(PARAMETERS, F_OK))
		fail(STATUS_NO_DISPLAY, "the module is not loaded: sudo modprobe lcd204");
	remover = open(PARAMETERS "/remove_display", O_WRONLY | O_CLOEXEC);
	if (remover < 0 && errno == ENOENT)
		fail(STATUS_UNSUPPORTED,
		     "the module that is loaded has no parameter 'display'; %s",
		     "if it has just been upgraded, reboot");
	if (remover < 0)
		fail(STATUS_PERMISSION, "the guide needs root (%s): sudo lcd204-setup --guided",
		     strerror(errno));
	if (flock(remover, LOCK_EX | LOCK_NB))
		fail(STATUS_OTHER, "another guide is running; finish that one first");

	/* A guide that was killed outright has left its display behind. */
	added = parameter_mentions("name=" LABEL ",");
	trial_stop();
	atexit(trial_stop);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		if (signal(endings[i], stop_at_signal) == SIG_IGN)
			signal(endings[i], SIG_IGN);
}

static noreturn void explain_refusal(int log, const struct words *words, int error)
{
	char record[LOG_RECORD_SIZE];
	const char *text;

	while (log >= 0 && (text = log_next(log, record)))
		say("The kernel says: %s", text);
	fail(STATUS_NO_DISPLAY, "the kernel refuses %s: %s; nothing was changed", words->text,
	     strerror(error));
}

/* Replace the trial display with one that has these words. */
void trial_start(const struct words *words)
{
	struct words named = *words;
	const char *refusal;
	int log;

	trial_stop();
	refusal = words_change(&named, "name=" LABEL);
	if (refusal)
		fail(STATUS_USAGE, "%s", refusal);

	log = log_open();
	lseek(log, 0, SEEK_END);
	/* A signal may come as soon as the write returns, so this is set first. */
	added = true;
	if (sysfs_write(PARAMETERS, "display", named.text)) {
		added = false;
		explain_refusal(log, words, errno);
	}
	close(log);
	if (access(SYSFS, F_OK))
		fail(STATUS_NO_DISPLAY, "a chip or line of %s does not exist; gpioinfo lists them",
		     words->text);

	/* In this dialect a byte is a code of the font ROM, whichever ROM the driver assumes. */
	if (sysfs_write(SYSFS, "dialect", "charlcd"))
		display_fail(SYSFS "/dialect", errno);
	display = open("/dev/" NAME, O_WRONLY | O_CLOEXEC);
	if (display < 0)
		display_fail("/dev/" NAME, errno);
}

/* Show @rows, which have newlines between them. Returns false if the display does not answer. */
bool trial_show(const char *rows)
{
	struct message message = {};
	int error;

	message_add(&message, "\f%s", rows);
	error = display_try_send(&(struct display){ .fd = display }, &message);
	if (error && error != EIO)
		display_fail("/dev/" NAME, error);
	return !error;
}

bool trial_has_light(void)
{
	return sysfs_is(SYSFS, "backlight", "1");
}

/* Returns the name of the pin map if the driver has found it by reading, or else NULL. */
const char *trial_detected_map(void)
{
	static char map[SYSFS_MAX];
	char *origin = map;

	sysfs_read(SYSFS, "pin_map", map);
	strsep(&origin, " ");
	return origin && !strcmp(origin, "detected") ? map : NULL;
}
