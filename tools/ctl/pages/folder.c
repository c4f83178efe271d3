// SPDX-License-Identifier: GPL-2.0-only
/* Finding the pages, reading them, and logging those that fail. */
#include <dirent.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include "pages.h"

#define DEFAULT_FOLDER	"/etc/lcd204/pages"
#define DOS_END_OF_FILE	0x1a

/* Editors, package managers and Windows leave these. */
static const char *const leftovers[] = {
	".*", "*~", "#*#", "*.bak", "*.old", "*.orig", "*.rej", "*.save", "*.save.[0-9]*",
	"*.sw[op]", "*.tmp", "*.dpkg-*", "*.ucf-*", "*.rpm[ns]*", "[Dd]esktop.ini", "Thumbs.db",
};

/* The pages whose failure has been logged. The name "" stands for the folder. */
static struct failure {
	struct failure *next;
	char name[];
} *failures;

static struct failure **find_failure(const char *name)
{
	struct failure **link = &failures;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	return link;
}

bool page_is_failing(const char *name)
{
	return *find_failure(name);
}

/* Log @why, unless it is empty or the page has not worked since it was last logged. */
static void report(const char *folder, const char *name, const char *why)
{
	struct failure **link = find_failure(name), *old = *link;
	char line[PATH_MAX];

	if (old && !*why) {
		*link = old->next;
		free(old);
	} else if (!old && *why) {
		*link = must(calloc(1, sizeof(**link) + strlen(name) + 1));
		memcpy((*link)->name, name, strlen(name));
		snprintf(line, sizeof(line), "%s/%s: %s", folder ?: "built in", name, why);
		for (char *at = line; *at; at++)
			*at = iscntrl(*at) ? '?' : *at;
		fprintf(stderr, "lcd204ctl: %s\n", line);
	}
}

/* A link that leads nowhere is a page, so that it is logged. */
static bool is_page(DIR *dir, const char *name)
{
	struct stat file;

	for (size_t i = 0; i < ARRAY_SIZE(leftovers); i++)
		if (!fnmatch(leftovers[i], name, 0))
			return false;
	return fstatat(dirfd(dir), name, &file, 0) || S_ISREG(file.st_mode);
}

/* Set @next to the first name after @name, or leave it empty. Returns 0 or an error number. */
static int search(char next[NAME_MAX + 1], const char *folder, const char *name)
{
	DIR *dir = opendir(folder);

	if (!dir)
		return errno;
	for (struct dirent *entry; (entry = readdir(dir));)
		if (strcmp(entry->d_name, name) > 0 &&
		    (!*next || strcmp(entry->d_name, next) < 0) && is_page(dir, entry->d_name))
			snprintf(next, NAME_MAX + 1, "%s", entry->d_name);
	closedir(dir);
	return 0;
}

static const struct builtin *builtin_from(const char *name)
{
	const struct builtin *builtin = builtins;

	while (builtin->name && strcmp(builtin->name, name) < 0)
		builtin++;
	return builtin;
}

bool page_next(struct page *page, const char *folder)
{
	char next[NAME_MAX + 1] = "";
	bool first = !page->name[0];
	int error = 0;

	if (first)
		page->folder = folder ?: DEFAULT_FOLDER;
	if (page->folder)
		error = search(next, page->folder, page->name);
	if (first && !folder && !*next && (!error || error == ENOENT)) {
		page->folder = NULL;
		error = 0;
	}
	if (!page->folder)
		snprintf(next, sizeof(next), "%s", builtin_from(page->name)[!first].name ?: "");
	report(page->folder, "", error ? strerror(error) : "");

	memcpy(page->name, next, sizeof(next));
	page->text[0] = '\0';
	return *next;
}

bool page_take(struct page *page, int fd)
{
	ssize_t count;

	while ((count = read(fd, page->bytes + page->length, PAGE_BYTES + 1 - page->length)) > 0)
		page->length += count;
	if (page->length > PAGE_BYTES)
		snprintf(page->why, sizeof(page->why), "is longer than %d bytes", PAGE_BYTES);
	else if (count < 0 && errno != EAGAIN)
		snprintf(page->why, sizeof(page->why), "%s", strerror(errno));
	return count && !page->why[0];
}

/* A reading has ended. If it failed, the page keeps the text that it had. */
static void finish(struct page *page)
{
	static unsigned int chars[PAGE_BYTES];
	char *end = page->text;
	size_t count;

	report(page->folder, page->name, page->why);
	if (page->why[0])
		return;
	count = unicode_decode(chars, page->bytes, page->length);
	count -= count && chars[count - 1] == DOS_END_OF_FILE;
	*end = '\0';
	for (size_t i = 0; i < count; i++)
		end = stpcpy(end, UTF8(chars[i] ?: '?'));
}

static void read_file(struct page *page)
{
	char path[PATH_MAX];
	struct stat file;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", page->folder, page->name);
	if (!stat(path, &file) && file.st_mode & 0111) {
		job_start(page, path);
		return;
	}
	fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	if (fd >= 0) {
		page_take(page, fd);
		close(fd);
	} else if (errno != ENOENT || !lstat(path, &file)) {
		/* A page that has just been deleted is empty, and has not failed. */
		snprintf(page->why, sizeof(page->why), "%s", strerror(errno));
	}
}

void page_read(struct page *page, int columns)
{
	page->length = 0;
	page->why[0] = '\0';
	if (page->folder) {
		read_file(page);
	} else {
		FILE *out = must(fmemopen(page->bytes, PAGE_BYTES, "w"));

		setbuf(out, NULL);
		builtin_from(page->name)->print(out, columns);
		page->length = ftell(out);
		fclose(out);
	}
	if (!page->job.pid)
		finish(page);
}

void page_poll(struct page *page)
{
	if (!page->job.pid)
		return;
	job_poll(page);
	if (!page->job.pid)
		finish(page);
}
