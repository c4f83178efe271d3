// SPDX-License-Identifier: GPL-2.0-only
/* Running other programs, with no shell between. */
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "apply.h"

/* udev, sudo and a user's own shell may each leave some of these out. */
void widen_path(void)
{
	const char *usual = "/usr/sbin:/usr/bin:/sbin:/bin", *path = getenv("PATH");

	setenv("PATH", path && *path ? format("%s:%s", path, usual) : usual, 1);
}

/* With a file in place of a pipe, neither side can wait for the other. */
static int memory_file(const char *command, const struct file *contents)
{
	int fd = memfd_create("lcd204", MFD_CLOEXEC);

	if (fd < 0 ||
	    pwrite(fd, contents->text ?: "", contents->size, 0) != (ssize_t)contents->size)
		refuse("cannot run %s: %s", command, strerror(errno));
	return fd;
}

int run_command(const char *const *arguments, const struct file *input, struct file *output)
{
	int in = input ? memory_file(*arguments, input) : STDIN_FILENO;
	int out = output ? memory_file(*arguments, output) : STDERR_FILENO;
	posix_spawn_file_actions_t actions;
	int error, status;
	pid_t child;

	fflush(stdout);
	posix_spawn_file_actions_init(&actions);
	if (input)
		posix_spawn_file_actions_adddup2(&actions, in, STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&actions, out, STDOUT_FILENO);
	error = posix_spawnp(&child, *arguments, &actions, NULL, (char *const *)arguments, environ);
	posix_spawn_file_actions_destroy(&actions);
	while (!error && waitpid(child, &status, 0) < 0)
		error = errno == EINTR ? 0 : errno;
	if (input)
		close(in);
	if (output) {
		off_t size = lseek(out, 0, SEEK_END);
		char *text = allocate(size < 0 ? 0 : size + 1);

		if (size < 0 || pread(out, text, size, 0) != size)
			refuse("cannot read what %s has printed: %s", *arguments, strerror(errno));
		*output = (struct file){ .text = text, .size = size };
		close(out);
	}
	if (error == ENOENT)
		return NOT_FOUND;
	if (error)
		fprintf(stderr, "lcd204: cannot run %s: %s\n", *arguments, strerror(error));
	return error ? 1 : WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
