// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl preview: run a command with a display that is drawn in the terminal. */
#include <dirent.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "../../lib/device.h"
#include "preview.h"

#define FRAME_MS	25

/* A shell gives these exit codes too. */
#define CANNOT_RUN	126
#define NOT_FOUND	127
#define SIGNALLED	128

static char folder[DEVICE_SYSFS_MAX], path[PATH_MAX];
static struct panel shown;

int checked(int result, const char *what)
{
	if (result < 0)
		fail(STATUS_OTHER, "preview: %s: %s", what, strerror(errno));
	return result;
}

static void remove_folder(void)
{
	DIR *dir = opendir(folder);

	for (struct dirent *entry; dir && (entry = readdir(dir));)
		unlinkat(dirfd(dir), entry->d_name, 0);
	if (dir)
		closedir(dir);
	rmdir(folder);
	folder[0] = '\0';
}

static void make_folder(void)
{
	const char *base = getenv("TMPDIR");

	if (!base || *base != '/')
		base = "/tmp";
	if (snprintf(folder, sizeof(folder), "%s/lcd204-XXXXXX", base) >= (int)sizeof(folder))
		fail(STATUS_OTHER, "preview: TMPDIR is too long");
	checked(mkdtemp(folder) ? 0 : -1, base);
	atexit(remove_folder);
	snprintf(path, sizeof(path), "%s/lcd204", folder);
	checked(setenv("LCD204_DEVICE", path, true), "setenv");
}

static int copy_input(void)
{
	int fd = device_open(path, O_WRONLY);
	char bytes[4096];
	ssize_t count = -1;

	while (fd >= 0 && (count = read(STDIN_FILENO, bytes, sizeof(bytes))) > 0)
		if (write(fd, bytes, count) != count)
			break;
	if (count)
		dprintf(STDERR_FILENO, "lcd204ctl: cannot show the input: %s\n", strerror(errno));
	return count ? STATUS_OTHER : STATUS_OK;
}

static noreturn void run_child(char **command)
{
	int error;

	prctl(PR_SET_PDEATHSIG, SIGTERM);
	wait_release_signals();
	if (!command[0])
		_exit(copy_input());
	execvp(command[0], command);
	error = errno;
	dprintf(STDERR_FILENO, "lcd204ctl: %s: %s\n", command[0], strerror(error));
	_exit(error == ENOENT ? NOT_FOUND : CANNOT_RUN);
}

/* Returns when the picture will change by itself. */
static long long show(const struct args *args)
{
	struct panel panel;
	long long next = driver_show(&panel);

	if (memcmp(&panel, &shown, sizeof(panel))) {
		memcpy(&shown, &panel, sizeof(panel));
		view_draw(&panel, false);
		if (args->gif)
			gif_update(&panel);
	}
	return next;
}

/* Serve @child until it ends, and return its exit code. */
static int serve(const struct args *args, int node, pid_t child)
{
	long long next = 0, rest_end = 0;
	siginfo_t info;
	int status;

	while (!checked(waitpid(child, &status, WNOHANG), "waitpid")) {
		/* What the keyboard sends reaches the child by itself. */
		if (wait_for(next, node, &info) && (info.si_code <= 0 || info.si_signo == SIGHUP))
			kill(child, info.si_signo);
		node_serve();
		next = rest_end;
		if (now_ms() >= rest_end) {
			next = show(args);
			rest_end = now_ms() + FRAME_MS;
		}
	}
	node_serve();
	show(args);
	return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}

enum status run_preview(const struct args *args)
{
	u8 text[LCD204_DUMP_MAX];
	int node, code;
	pid_t child;

	driver_init(args);
	if (args->gif)
		gif_start(args->gif);
	wait_catch_signals();
	make_folder();
	driver_publish(folder);
	if (!args->text)
		view_start(args->operand_count && !isatty(STDOUT_FILENO) ? stderr : stdout,
			   args->operand_count || isatty(STDIN_FILENO));
	show(args);
	node = node_start(folder, path, &shown);

	child = checked(fork(), "fork");
	if (!child)
		run_child(args->operands);
	code = serve(args, node, child);

	/* The output below may end the program with SIGPIPE. */
	remove_folder();
	if (args->gif)
		gif_end();
	if (args->text)
		fwrite(text, 1, driver_read(text), stdout);
	else
		view_draw(&shown, true);
	return code;
}
