// SPDX-License-Identifier: GPL-2.0-only
/* Running an executable page. Whatever it starts ends with it. */
#define _GNU_SOURCE
#include <dirent.h>
#include <signal.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "pages.h"

/* Returns 0 or an error number. */
static int spawn(pid_t *pid, char *path, int output, int errors)
{
	posix_spawn_file_actions_t files;
	posix_spawnattr_t attributes;
	sigset_t none;
	int error;

	sigemptyset(&none);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
	posix_spawn_file_actions_init(&files);
	error = posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO) ?:
		posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO) ?:
		posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0) ?:
		posix_spawn(pid, path, &files, &attributes, (char *[]){ path, NULL }, environ);
	posix_spawn_file_actions_destroy(&files);
	posix_spawnattr_destroy(&attributes);
	return error;
}

void job_start(struct page *page, char *path)
{
	int output[2], errors[2], error;
	pid_t pid;

	/* Only the start of standard error is read, so the page must not wait to write more. */
	if (pipe2(output, O_CLOEXEC) || pipe2(errors, O_CLOEXEC | O_NONBLOCK) ||
	    fcntl(output[0], F_SETFL, O_NONBLOCK) || prctl(PR_SET_CHILD_SUBREAPER, 1))
		fail(STATUS_OTHER, "cannot run %s: %s", path, strerror(errno));
	error = spawn(&pid, path, output[1], errors[1]);
	close(output[1]);
	close(errors[1]);
	page->job = (struct job){ error ? 0 : pid, output[0], errors[0], now_ms() + PAGE_RUN_MS };
	if (!error)
		return;
	snprintf(page->why, sizeof(page->why), "cannot be run: %s",
		 error == ENOEXEC ? "it has no #! line; if it is text, use chmod -x" :
		 error == ENOENT ? "its #! line names no program, or has a Windows line ending" :
		 strerror(error));
	close(output[0]);
	close(errors[0]);
}

/*
 * A page's orphans become children of this process, even those that have left its process group.
 * Children in this process's own session are not a page's. Returns whether there were any.
 */
static bool end_orphans(void)
{
	DIR *processes = opendir("/proc");
	bool found = false;

	for (struct dirent *entry; processes && (entry = readdir(processes));) {
		pid_t pid = atoi(entry->d_name);

		/* waitpid() gives 0 only for a child that is still running. */
		if (pid > 0 && !waitpid(pid, NULL, WNOHANG) && getsid(pid) != getsid(0) &&
		    !kill(pid, SIGKILL))
			found |= waitpid(pid, NULL, 0) == pid;
	}
	if (processes)
		closedir(processes);
	return found;
}

void job_end(struct job *job)
{
	pid_t reaped;

	if (!job->pid)
		return;
	if (!kill(-job->pid, SIGKILL))
		waitpid(job->pid, NULL, 0);
	do
		reaped = waitpid(-1, NULL, WNOHANG);
	while (reaped > 0 || (!reaped && end_orphans()));
	if (job->output >= 0)
		close(job->output);
	close(job->errors);
	job->pid = 0;
}

void job_poll(struct page *page)
{
	struct job *job = &page->job;
	siginfo_t end = {};
	char said[128] = "";

	/* The process is not reaped yet, so that its number stays its group's. */
	waitid(P_PID, job->pid, &end, WEXITED | WNOHANG | WNOWAIT);
	if (job->output >= 0 && !page_take(page, job->output)) {
		close(job->output);
		job->output = -1;
	}
	if (!page->why[0] && end.si_pid && end.si_status) {
		if (read(job->errors, said, sizeof(said) - 1) > 0)
			said[strcspn(said, "\n")] = '\0';
		snprintf(page->why, sizeof(page->why), "ended with %s %d%s%s",
			 end.si_code == CLD_EXITED ? "exit code" : "signal", end.si_status,
			 *said ? ": " : "", said);
	}
	if (!page->why[0] && !end.si_pid && now_ms() >= job->deadline)
		snprintf(page->why, sizeof(page->why), "ran for over %d s", PAGE_RUN_MS / 1000);
	if (page->why[0] || end.si_pid)
		job_end(job);
}
