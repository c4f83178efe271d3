// SPDX-License-Identifier: GPL-2.0-only
/* Reading under the root. The rest of read/ makes no system call of its own. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "root.h"

/* Linux follows as many links in one path. */
#define MAX_LINKS	40

/* What a path has been found to be. @mode is 0 if nothing is there. */
struct resolved {
	const char *path, *real;
	mode_t mode;
	struct resolved *next;
};

static const char *root = "";
static struct resolved *known[256];

void root_use(const char *folder)
{
	root = folder;
	memset(known, 0, sizeof(known));
}

static const char *on_host(const char *path)
{
	return *root || *path ? format("%s%s", root, path) : "/";
}

static noreturn void cannot_read(const char *path)
{
	refuse("cannot read %s: %s", path, strerror(errno));
}

static bool is_absent(void)
{
	return errno == ENOENT || errno == ENOTDIR;
}

static const struct resolved *resolve(const char *path, int links);

/* @entry is a link, and becomes what the link leads to. */
static void follow(struct resolved *entry, int links)
{
	const char *link = on_host(entry->real), *inside;
	char *target = allocate(PATH_MAX);
	const struct resolved *end;

	if (links == MAX_LINKS)
		errno = ELOOP;
	if (links == MAX_LINKS || readlink(link, target, PATH_MAX - 1) < 0)
		cannot_read(link);
	inside = *target == '/' ? after(target, root) :
				  format("%s/%s", folder_of(entry->real), target);
	if (!inside || (*inside && *inside != '/'))
		refuse("%s is a link to %s, outside %s", link, target, root);
	end = resolve(inside, links + 1);
	entry->real = end->real;
	entry->mode = end->mode;
}

static const struct resolved *resolve(const char *path, int links)
{
	static const struct resolved top = { .path = "", .real = "", .mode = S_IFDIR };
	const char *name = name_of(path);
	const struct resolved *parent;
	struct resolved *entry;
	unsigned char hash = 0;
	struct stat status;

	if (!*path)
		return &top;
	if (strlen(path) >= PATH_MAX)
		refuse("the path %s%.60s... is too long", root, path);
	for (const char *at = path; *at; at++)
		hash = hash * 31 + *at;
	for (entry = known[hash]; entry; entry = entry->next)
		if (equal(entry->path, path))
			return entry;

	parent = resolve(folder_of(path), links);
	if (!*name || equal(name, "."))
		return parent;
	if (equal(name, "..") && *root && !*parent->real)
		refuse("%s leads outside %s", on_host(path), root);
	if (equal(name, ".."))
		return resolve(folder_of(parent->real), links);

	entry = allocate(sizeof(*entry));
	entry->path = path;
	entry->real = format("%s/%s", parent->real, name);
	if (S_ISDIR(parent->mode)) {
		if (!lstat(on_host(entry->real), &status))
			entry->mode = status.st_mode;
		else if (!is_absent())
			cannot_read(on_host(path));
	}
	if (S_ISLNK(entry->mode))
		follow(entry, links);
	entry->next = known[hash];
	known[hash] = entry;
	return entry;
}

const char *root_real(const char *path)
{
	return resolve(path, 0)->real;
}

bool root_exists(const char *path)
{
	return resolve(path, 0)->mode;
}

bool root_is_folder(const char *path)
{
	return S_ISDIR(resolve(path, 0)->mode);
}

bool root_is_open(const char *path)
{
	return resolve(path, 0)->mode & 0001 || !geteuid();
}

static struct list names_in(const char *path, bool only_folders)
{
	const char *real = on_host(root_real(path));
	struct dirent **entries = NULL;
	int count = root_is_folder(path) ? scandir(real, &entries, NULL, versionsort) : 0;
	struct list names = {};

	if (count < 0)
		cannot_read(real);
	for (int i = 0; i < count; i++) {
		struct stat status = { .st_mode = DTTOIF(entries[i]->d_type) };
		const char *name = format("%s", entries[i]->d_name);

		if (only_folders && entries[i]->d_type == DT_UNKNOWN &&
		    lstat(format("%s/%s", real, name), &status))
			cannot_read(real);
		if (!is_one_of(name, ".|..") && (!only_folders || S_ISDIR(status.st_mode)))
			list_add(&names, name);
		free(entries[i]);
	}
	free(entries);
	return names;
}

struct list root_names(const char *path)
{
	return names_in(path, false);
}

struct list root_folders(const char *path)
{
	return names_in(path, true);
}

static void read_text(struct file *file, const char *real)
{
	/* Opening a FIFO must not wait for a writer. */
	int fd = open(real, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	static char bytes[MAX_FILE_SIZE + 1];
	ssize_t count;

	if (fd < 0 || fstat(fd, &file->status))
		cannot_read(file->path);
	if (!S_ISREG(file->status.st_mode))
		refuse("%s is not a regular file", file->path);
	while ((count = read(fd, bytes + file->size, sizeof(bytes) - file->size)) > 0)
		file->size += count;
	if (count < 0)
		cannot_read(file->path);
	if (file->size > MAX_FILE_SIZE)
		refuse("%s has more than %d bytes, which is the limit", file->path, MAX_FILE_SIZE);
	close(fd);
	file->text = copy(bytes, file->size);
}

struct file *root_file(const char *path)
{
	struct file *file = allocate(sizeof(*file));

	file->path = on_host(path);
	file->place = on_host(format("%s/%s", root_real(folder_of(path)), name_of(path)));
	file->real = file->place;
	if (root_exists(path))
		read_text(file, on_host(root_real(path)));
	return file;
}

bool host_exists(const char *path)
{
	if (!access(path, F_OK))
		return true;
	if (!is_absent())
		cannot_read(path);
	return false;
}

struct file *host_file(const char *path)
{
	struct file *file = allocate(sizeof(*file));

	file->path = path;
	if (host_exists(path))
		read_text(file, path);
	return file;
}
