/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of lcd204ctl pages. */
#ifndef PAGES_H
#define PAGES_H

#include "../draw/draw.h"

/* A page that is longer, or that runs for longer, has failed. */
#define PAGE_BYTES	16384
#define PAGE_RUN_MS	4000

/* An executable page that is being run. */
struct job {
	pid_t pid;		/* or 0 if there is none */
	int output;		/* or -1 once that has ended */
	int errors;
	long long deadline;
};

/* The page whose turn it is. */
struct page {
	const char *folder;			/* or NULL if it is built in */
	char name[NAME_MAX + 1];		/* or "" between rounds */
	char text[PAGE_BYTES * UTF8_SIZE];	/* what it last gave, as lines of UTF-8 */
	struct job job;
	char why[256];				/* why the latest reading has failed, or "" */
	size_t length;
	char bytes[PAGE_BYTES + 1];		/* what that reading has given */
};

/* folder.c. Go on to the next page of @folder, or of the default if NULL; false ends the round. */
bool page_next(struct page *page, const char *folder);

/* Read the page afresh. If that leaves a job running, call page_poll() until it has ended. */
void page_read(struct page *page, int columns);
void page_poll(struct page *page);
bool page_is_failing(const char *name);

/* job.c. job_poll() takes the job's output, and ends the job if it is done or has failed. */
void job_start(struct page *page, char *path);
void job_poll(struct page *page);
void job_end(struct job *job);

/* Read from @fd into the page's bytes. Returns whether more may come later. */
bool page_take(struct page *page, int fd);

/* builtin.c. The list is in the order of the names, and ends with a zero entry. */
struct builtin {
	const char *name;
	void (*print)(FILE *out, int columns);
};

extern const struct builtin builtins[];

/*
 * layout.c. Fill @field with screenful number @part of a page's @text, with each line that is too
 * long scrolled by up to @steps. Returns the number of cells in the longest, which is 0 if all are
 * blank; or -1 if the text has no such part.
 */
int layout_part(struct field *field, const char *text, int part, int steps);

/* night.c. The times are minutes since midnight. */
struct night {
	int start;
	int end;
};

struct night night_parse(const char *text);
bool night_is_now(const struct night *night);

#endif
