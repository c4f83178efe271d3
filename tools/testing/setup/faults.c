// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: faults ROOT LCD204-SETUP OPTION...
 *
 * Run lcd204-setup on ROOT again and again, each time from the same files. Each system call
 * that it makes fails in one run with EIO, in one with ENOSPC and in one with EACCES, and in one
 * the program is killed there. ROOT is left as a run with no fault leaves it.
 */
#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/filter.h>
#include <linux/seccomp.h>

#define KILL		0
#define NO_FAULT	(-1)
#define HANG_MS		120000

/* All the files and folders under the root, each folder before what is in it. */
struct tree {
	size_t count;
	struct entry {
		char path[256], bytes[16384];
		mode_t mode;
		ssize_t size;
	} entries[64];
};

static const char *root, *program;
static struct tree old, new, now, mended, *filling;
static char fault[128];
/* With no memory the program can only end, as it does when it is killed. */
static bool is_fatal;
static FILE *report;

static int note_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
	struct entry *entry = &filling->entries[filling->count++];
	int fd = type == FTW_F ? open(path, O_RDONLY) : -1;

	snprintf(entry->path, sizeof(entry->path), "%s", path);
	entry->mode = status->st_mode;
	entry->size = fd < 0 ? 0 : read(fd, entry->bytes, sizeof(entry->bytes));
	if (fd >= 0)
		close(fd);
	return filling->count == 64 || type == FTW_SL ||
	       (fd >= 0 && entry->size != status->st_size);
}

static void look(struct tree *tree)
{
	filling = tree;
	tree->count = 0;
	if (nftw(root, note_entry, 16, FTW_PHYS))
		errx(2, "%s has a link, or too much in it", root);
}

static const struct entry *find(const struct tree *tree, const char *path)
{
	for (size_t i = 0; i < tree->count; i++)
		if (!strcmp(tree->entries[i].path, path))
			return &tree->entries[i];
	return NULL;
}

static bool has(const struct tree *tree, const struct entry *entry)
{
	const struct entry *other = find(tree, entry->path);

	return other && other->mode == entry->mode && other->size == entry->size &&
	       !memcmp(other->bytes, entry->bytes, entry->size);
}

/* An empty folder does no harm. */
static bool is_same(const struct tree *one, const struct tree *other)
{
	for (size_t i = 0; i < one->count; i++)
		if (S_ISREG(one->entries[i].mode) && !has(other, &one->entries[i]))
			return false;
	for (size_t i = 0; i < other->count; i++)
		if (S_ISREG(other->entries[i].mode) && !find(one, other->entries[i].path))
			return false;
	return true;
}

static void restore(void)
{
	look(&now);
	for (size_t i = now.count; i--;)
		if (!has(&old, &now.entries[i]) && remove(now.entries[i].path))
			err(2, "%s", now.entries[i].path);
	for (const struct entry *entry = old.entries; entry < old.entries + old.count; entry++) {
		int fd;

		if (has(&now, entry) || (S_ISDIR(entry->mode) && !mkdir(entry->path, entry->mode)))
			continue;
		fd = open(entry->path, O_WRONLY | O_CREAT, entry->mode);
		if (write(fd, entry->bytes, entry->size) != entry->size || close(fd))
			err(2, "%s", entry->path);
	}
}

/* From here on, each system call of this process waits for an answer on the descriptor. */
static int wait_at_each_call(void)
{
	struct sock_filter ask = BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_USER_NOTIF);

	prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
	return syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_NEW_LISTENER,
		       &(struct sock_fprog){ 1, &ask });
}

/* A close() that fails has closed all the same, and the reader of a pipe relies on that. */
static bool closes_pipe(const struct seccomp_notif *call)
{
	struct stat status;
	char path[64];

	snprintf(path, sizeof(path), "/proc/%u/fd/%d", call->pid, (int)call->data.args[0]);
	return call->data.nr == SYS_close && !stat(path, &status) && S_ISFIFO(status.st_mode);
}

/* Let the child's calls through, but for the one of that number. Returns whether that came. */
static bool answer(pid_t child, int listener, long number, int error)
{
	struct pollfd waits[] = { { listener, POLLIN, 0 },
				  { syscall(SYS_pidfd_open, child, 0), POLLIN, 0 } };
	/* The first call is the execve() that starts the program. */
	long count = -1;

	while (poll(waits, 2, HANG_MS) > 0 && !waits[1].revents) {
		struct seccomp_notif_resp reply = { .flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE };
		struct seccomp_notif call = {};

		if (!(waits[0].revents & POLLIN) ||
		    ioctl(listener, SECCOMP_IOCTL_NOTIF_RECV, &call))
			continue;
		if ((pid_t)call.pid == child && count++ == number) {
			snprintf(fault, sizeof(fault), "%s at call %ld, which is system call %d",
				 error ? strerror(error) : "killed", number, call.data.nr);
			is_fatal = error == KILL || call.data.nr == SYS_mmap ||
				   call.data.nr == SYS_brk;
			if (error == KILL)
				kill(child, SIGKILL);
			if (!closes_pipe(&call))
				reply = (struct seccomp_notif_resp){ .error = -error ?: -EINTR };
		}
		reply.id = call.id;
		ioctl(listener, SECCOMP_IOCTL_NOTIF_SEND, &reply);
	}
	if (!waits[1].revents) {
		kill(child, SIGKILL);
		fprintf(report, "%s: it hangs\n", fault);
		exit(1);
	}
	close(waits[1].fd);
	close(listener);
	return count > number;
}

/* Returns the wait status, or -1 if the program ended before it came to the fault. */
static int run(char *const *options, long number, int error)
{
	const char *arguments[16] = { program, "--root", root };
	static int *listener;
	bool is_reached = true;
	int status;
	pid_t child;

	listener = listener ?: mmap(NULL, sizeof(int), PROT_READ | PROT_WRITE,
				    MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	*listener = 0;
	for (int i = 0; options[i] && i < 12; i++)
		arguments[3 + i] = options[i];
	/* The two share their descriptors until the program starts, and so the listener. */
	child = syscall(SYS_clone, CLONE_FILES | SIGCHLD, 0, 0, 0, 0);
	if (!child) {
		if (error != NO_FAULT)
			__atomic_store_n(listener, wait_at_each_call(), __ATOMIC_SEQ_CST);
		execv(program, (char **)arguments);
		_exit(127);
	}
	while (error != NO_FAULT && !__atomic_load_n(listener, __ATOMIC_SEQ_CST))
		usleep(20);
	if (*listener < 0)
		errx(3, "this kernel does not let one process answer another's system calls");
	if (error != NO_FAULT)
		is_reached = answer(child, *listener, number, error);
	waitpid(child, &status, 0);
	return is_reached ? status : -1;
}

static int run_option(char *option)
{
	return run((char *[]){ option, NULL }, 0, NO_FAULT);
}

/* Returns what is wrong with the files as the run has left them, or NULL. */
static const char *judge(char *const *options, int status, int *between)
{
	bool is_removal = !strcmp(*options, "--remove") || !strcmp(*options, "--purge");
	int verdict;

	look(&now);
	for (const struct entry *entry = now.entries; entry < now.entries + now.count; entry++)
		if (S_ISREG(entry->mode) && !strstr(entry->path, ".lcd204-new") &&
		    !has(&old, entry) && !has(&new, entry))
			return entry->path;
	for (const struct entry *entry = old.entries; entry < old.entries + old.count; entry++)
		if (find(&new, entry->path) && !find(&now, entry->path))
			return entry->path;
	if (is_same(&now, &new) || (status && is_same(&now, &old)))
		return NULL;
	if (!status || !is_fatal)
		return status ? "the old files are not back" : "it claims a success";

	++*between;
	verdict = run_option("--verify");
	if (run_option("--apply") || run_option("--verify"))
		return "--apply does not mend it";
	look(&mended);
	if (!verdict != is_same(&now, &mended))
		return "--verify and --apply disagree";
	/* A removal that has not come to the configuration is undone, as far as displays go. */
	if (is_removal && !run(options, 0, NO_FAULT))
		look(&mended);
	return is_same(&mended, &new) || (!is_removal && is_same(&mended, &old)) ? NULL :
	       "--apply gives neither the old files nor the new";
}

int main(int argc, char **argv)
{
	static const int errors[] = { EIO, ENOSPC, EACCES, KILL };
	int null = open("/dev/null", O_RDWR), status, runs = 0, between = 0, wrong = 0;

	if (argc < 4)
		errx(2, "usage: faults ROOT LCD204-SETUP OPTION...");
	report = fdopen(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 10), "w");
	root = argv[1];
	program = argv[2];
	umask(0);
	dup2(null, STDIN_FILENO);
	dup2(null, STDOUT_FILENO);
	look(&old);
	status = run(argv + 3, 0, NO_FAULT);
	look(&new);
	if (status || is_same(&old, &new))
		errx(2, "with no fault, the command fails or changes nothing");
	restore();
	if (run(argv + 3, 1L << 30, EIO) != -1)
		errx(2, "the faults do not come where they should");
	dup2(null, STDERR_FILENO);

	for (size_t i = 0; i < sizeof(errors) / sizeof(*errors); i++)
		for (long number = 0; restore(), (status = run(argv + 3, number, errors[i])) >= 0;
		     number++, runs++) {
			const char *what = judge(argv + 3, status, &between);

			if (what && wrong++ < 10)
				fprintf(report, "%s: %s\n", fault, what);
		}
	fprintf(report, "%d runs, %d between the old and the new, %d wrong\n", runs, between,
		wrong);
	return wrong || !between;
}
