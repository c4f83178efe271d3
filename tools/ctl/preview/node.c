// SPDX-License-Identifier: GPL-2.0-only
/*
 * The preview's device node is a link to a pseudo-terminal, which tells programs its size.
 *
 * The driver keeps a parser, a hold and a cover for each open file, so each open() must get a
 * pseudo-terminal of its own. The one behind the link has its output stopped. When a program opens
 * it, the link is moved on to a new one, and only then may that program write or read.
 */
#define _GNU_SOURCE
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <termios.h>

#include "preview.h"

/* A pseudo-terminal buffers less than this, so a writer that gets this far is still writing. */
#define BACKLOG_BYTES	(128 * 1024)

#define END_OF_FILE	4

static const char *link_path;
static struct winsize size;
static int events, changes;

/*
 * A pseudo-terminal outlasts its file until its number is needed again, since a slow program may
 * have followed the link without having opened it yet.
 */
static int masters[PREVIEW_FILES];
static bool is_open[PREVIEW_FILES];

/* This file is behind the link, and the preview has its other end open as @gate. */
static int next_file, gate;

static void watch(int fd, unsigned int how)
{
	checked(epoll_ctl(events, EPOLL_CTL_ADD, fd, &(struct epoll_event){ .events = how }),
		"epoll");
}

/* Input is in lines, so that it can have an end. Output is passed on as it is. */
static void set_modes(int fd)
{
	struct termios modes;

	checked(ioctl(fd, TIOCSWINSZ, &size), "ioctl");
	checked(tcgetattr(fd, &modes), "tcgetattr");
	cfmakeraw(&modes);
	modes.c_lflag = ICANON;
	modes.c_cc[VEOF] = END_OF_FILE;
	checked(tcsetattr(fd, TCSANOW, &modes) ?: tcflow(fd, TCOOFF), "tcsetattr");
}

static void move_link(void)
{
	char spare[PATH_MAX];
	int master;

	for (int tries = 0; is_open[next_file]; next_file = (next_file + 1) % PREVIEW_FILES)
		if (++tries == PREVIEW_FILES)
			fail(STATUS_OTHER, "preview: %d open files are too many", tries);
	if (masters[next_file] >= 0)
		close(masters[next_file]);
	master = checked(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC), "/dev/ptmx");
	masters[next_file] = master;
	checked(unlockpt(master), "/dev/ptmx");
	gate = checked(open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC), "/dev/pts");
	set_modes(gate);
	watch(master, EPOLLIN | EPOLLET);
	checked(inotify_add_watch(changes, ptsname(master), IN_OPEN | IN_ONESHOT), "inotify");

	snprintf(spare, sizeof(spare), "%s.next", link_path);
	checked(symlink(ptsname(master), spare) ?: rename(spare, link_path), link_path);
}

static void drain(int file)
{
	u8 bytes[4096];
	ssize_t count = 0;

	for (size_t total = 0; total < BACKLOG_BYTES; total += count) {
		count = read(masters[file], bytes, sizeof(bytes));
		if (count <= 0)
			break;
		is_open[file] = true;
		driver_write(file, bytes, count);
	}
	if (count < 0 && errno == EIO && is_open[file]) {
		is_open[file] = false;
		driver_close(file);
	}
}

/* The oldest file comes first. */
static void drain_all(void)
{
	for (int i = 1; i <= PREVIEW_FILES; i++)
		if (masters[(next_file + i) % PREVIEW_FILES] >= 0)
			drain((next_file + i) % PREVIEW_FILES);
}

/* A program has opened the link. Its file gets the screen to read, and then only ends of file. */
static void admit(void)
{
	u8 text[LCD204_DUMP_MAX + PREVIEW_FILES];
	int file = next_file, its_gate = gate;
	size_t length;

	drain_all();
	is_open[file] = true;
	move_link();
	length = driver_read(text);
	memset(text + length, END_OF_FILE, PREVIEW_FILES);
	checked(write(masters[file], text, length + PREVIEW_FILES), "/dev/ptmx");
	checked(tcflow(its_gate, TCOON), "tcflow");
	close(its_gate);
}

void node_serve(void)
{
	struct epoll_event ready[PREVIEW_FILES + 1];
	union {
		struct inotify_event first;
		char bytes[4096];
	} buffer;
	ssize_t length;

	epoll_wait(events, ready, ARRAY_SIZE(ready), 0);
	length = read(changes, &buffer, sizeof(buffer));
	for (char *at = buffer.bytes; at - buffer.bytes < length;) {
		const struct inotify_event *event = (const void *)at;

		if (event->mask & IN_OPEN)
			admit();
		if (event->mask & IN_MODIFY)
			driver_setting_changed(event->name);
		at += sizeof(*event) + event->len;
	}
	drain_all();
}

int node_start(const char *folder, const char *path, const struct panel *panel)
{
	size = (struct winsize){ .ws_row = panel->rows, .ws_col = panel->columns };
	link_path = path;
	memset(masters, -1, sizeof(masters));
	events = checked(epoll_create1(EPOLL_CLOEXEC), "epoll");
	changes = checked(inotify_init1(IN_NONBLOCK | IN_CLOEXEC), "inotify");
	checked(inotify_add_watch(changes, folder, IN_MODIFY), "inotify");
	watch(changes, EPOLLIN);
	move_link();
	return events;
}
