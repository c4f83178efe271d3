// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: a display that is added to try a description, and is always removed again. */
#include <signal.h>
#include <sys/file.h>

#include "../../lib/log.h"
#include "../display.h"
#include "guide.h"

#define NAME	"lcd204-" TRIAL_LABEL

static int remover = -1;
static sig_atomic_t display = -1, added, has_written, has_succeeded;
static struct words running;

/* Writing the text to the file brings back the display that was set aside. */
static struct {
	const char *file;
	char text[SYSFS_MAX];
} aside;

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

static bool put(int fd, const char *text)
{
	return write(fd, text, strlen(text)) > 0;
}

/* However the guide ends, this tidies up and says what is left. A signal handler calls it too. */
static void finish(void)
{
	const char *file = aside.file;
	bool is_back;

	trial_stop();
	aside.file = NULL;
	is_back = file && put(open(file, O_WRONLY), aside.text);
	if (file && !is_back)
		put(STDERR_FILENO, "The old display is stopped: sudo lcd204-setup --apply\n");
	if (has_succeeded)
		return;
	put(STDERR_FILENO,
	    has_written ? "Nothing was saved, but the display's old text is gone.\n" :
			  "Nothing was saved, and nothing was sent to a display.\n");
	if (is_back)
		put(STDERR_FILENO, "It has been started again, with its old description.\n");
}

void trial_succeed(void)
{
	has_succeeded = true;
}

static void stop_at_signal(int number)
{
	put(STDERR_FILENO, "\n");
	finish();
	signal(number, SIG_DFL);
	raise(number);
}

/* Make sure that displays can be tried. Nothing is sent to one yet. */
void trial_prepare(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	if (access(PARAMETERS, F_OK))
		fail(STATUS_NO_DISPLAY, "the driver is not loaded: sudo modprobe lcd204");
	remover = open(PARAMETERS "/remove_display", O_WRONLY | O_CLOEXEC);
	if (remover < 0 && errno == ENOENT)
		fail(STATUS_UNSUPPORTED,
		     "the driver that is loaded has no parameter 'display'; %s",
		     "if it has just been upgraded, reboot");
	if (remover < 0)
		fail(STATUS_PERMISSION, "the guide needs root (%s): sudo lcd204-setup --guided",
		     strerror(errno));
	if (flock(remover, LOCK_EX | LOCK_NB))
		fail(STATUS_OTHER, "another guide is running; finish that one first");

	/* A guide that was killed outright has left its display behind. */
	added = !!*list_descriptions("name=" TRIAL_LABEL ",*");
	trial_stop();
	atexit(finish);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		if (signal(endings[i], stop_at_signal) == SIG_IGN)
			signal(endings[i], SIG_IGN);
}

/* Stop the display @name, which has these @words, until the guide ends. */
void trial_set_aside(const char *name, const struct words *words)
{
	char dir[PATH_MAX], device[PATH_MAX];
	char **listed = list_descriptions("*");
	bool stopped;

	snprintf(dir, sizeof(dir), "/sys/class/misc/%s", name);
	/* A display that waits for its chip, or is unbound, has no folder. */
	if (sysfs_read(dir, "description", aside.text) < 0)
		memcpy(aside.text, words->text, sizeof(words->text));
	while (*listed && strcmp(*listed, aside.text))
		listed++;
	if (*listed) {
		aside.file = PARAMETERS "/display";
		stopped = put(remover, name);
	} else if (!realpath(strcat(dir, "/device"), device)) {
		return;
	} else if (sysfs_allows(PLATFORM_DRIVER, strrchr(device, '/') + 1, F_OK)) {
		snprintf(aside.text, sizeof(aside.text), "%s", strrchr(device, '/') + 1);
		aside.file = PLATFORM_DRIVER "/bind";
		stopped = !sysfs_write(PLATFORM_DRIVER, "unbind", aside.text);
	} else {
		fail(STATUS_UNSUPPORTED,
		     "%s has its address from an overlay or new_device, so nothing can be tried\n"
		     "there. Change its words with: sudo lcd204-setup --set WORDS --display %s",
		     name, name);
	}
	has_written = stopped;
	if (!stopped) {
		aside.file = NULL;
		fail(STATUS_NO_DISPLAY, "%s cannot be stopped: %s", name, strerror(errno));
	}
}

/* Give the kernel @description. Returns false, and says why, if that makes no display. */
static bool add(const char *description)
{
	char record[LOG_RECORD_SIZE];
	int log = log_open();
	const char *text;

	lseek(log, 0, SEEK_END);
	/* A signal may come as soon as the write returns, so these are set first. */
	added = true;
	has_written++;
	if (sysfs_write(PARAMETERS, "display", description)) {
		say("The kernel refuses that: %s", strerror(errno));
		while (log >= 0 && (text = log_next(log, record)))
			say("It says: %s", text);
		added = false;
	} else if (access(TRIAL_SYSFS, F_OK)) {
		say("One of those chips or lines does not exist; gpioinfo lists them.");
		trial_stop();
	}
	close(log);
	has_written -= !added;
	return added;
}

bool trial_is_running(void)
{
	return display >= 0;
}

/* Have the trial display be one with these words. Returns false, and says why, if it cannot. */
static bool start(const struct words *words)
{
	struct words named = *words;
	const char *refusal;

	if (trial_is_running() && !strcmp(running.text, words->text))
		return true;
	trial_stop();
	running = *words;
	say("\nTrying %s", words->text);
	refusal = words_change(&named, "name=" TRIAL_LABEL);
	if (refusal)
		say("%s", refusal);
	if (refusal || !add(named.text))
		return false;

	/* In this dialect a byte is a code of the font ROM, whichever ROM the driver assumes. */
	if (sysfs_write(TRIAL_SYSFS, "dialect", "charlcd"))
		display_fail(TRIAL_SYSFS "/dialect", errno);
	display = open("/dev/" NAME, O_WRONLY | O_CLOEXEC);
	if (display < 0)
		display_fail("/dev/" NAME, errno);
	return true;
}

/*
 * Show @rows, which have newlines between them, on a trial of @words.
 * Returns the step that deals with a failure, or STEP_NONE.
 */
enum step trial_show(const struct words *words, const char *rows)
{
	struct message message = {};
	int error;

	if (!start(words))
		return STEP_TROUBLE;
	message_add(&message, "\f%s", rows);
	error = display_try_send(&(struct display){ .fd = display }, &message);
	/* A USB bridge that is unplugged takes the trial display with it. */
	if (error && error != EIO && error != ENODEV)
		display_fail("/dev/" NAME, error);
	return error ? STEP_UNANSWERED : STEP_NONE;
}
