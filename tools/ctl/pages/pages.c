// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl pages: show pages in turn, until a signal ends the program. */
#include <dirent.h>
#include <time.h>

#include "../../lib/sysfs.h"
#include "pages.h"

#define DEFAULT_TURN_MS	5000
#define SECOND_MS	1000
#define REST_MS		1000

struct pages {
	const struct args *args;
	long long turn_ms;		/* how long a screenful stays, unless it must scroll on */
	struct night night;
	int lit;			/* what the light was last set to for @night, or -1 */
	struct field field;		/* the whole display; not open while its fd is -1 */
	char in_view[NAME_MAX + 1];	/* the page that was drawn last, or "" */
	long long refresh;		/* when @page is to be read again */
	struct page page;
};

/* Nothing waits for the glass. The driver keeps the text for a panel that does not answer. */
static void send(struct pages *pages, const struct message *message)
{
	struct display *display = &pages->field.display;

	if (display->fd < 0 || write(display->fd, message->bytes, message->length) >= 0)
		return;
	if (!pages->args->keep_trying)
		display_fail(display->path, errno);
	close(display->fd);
	display->fd = -1;
}

/* The light is switched only as night begins and ends, so that others can switch it between. */
static void follow_night(struct pages *pages)
{
	const struct display *display = &pages->field.display;
	struct message message = {};
	int lit = pages->args->night && !night_is_now(&pages->night);

	if (!pages->args->night || lit == pages->lit || light_is_claimed(display))
		return;
	pages->lit = lit;
	light_add(&message, display, lit);
	send(pages, &message);
}

/* Wait until @deadline, or until the page's job has news. */
static void doze(struct pages *pages, long long deadline)
{
	struct job *job = &pages->page.job;
	int signal = job->pid ? wait_for(min(deadline, job->deadline), job->output, NULL) :
				wait_for(deadline, -1, NULL);

	if (signal) {
		job_end(job);
		wait_die(signal);
	}
	page_poll(&pages->page);
}

static void await_job(struct pages *pages)
{
	while (pages->page.job.pid)
		doze(pages, NEVER);
}

static void set_number(const char *name, int number)
{
	char text[16];

	snprintf(text, sizeof(text), "%d", number);
	setenv(name, text, true);
}

static void open_display(struct pages *pages)
{
	struct display *display = &pages->field.display;
	char value[SYSFS_MAX];

	for (bool told = false; pages->args->keep_trying; told = true) {
		if (!display_try_find(display, pages->args) && !access(display->path, W_OK))
			break;
		if (!told)
			fprintf(stderr, "lcd204ctl: waiting for %s: %s\n", display->path,
				errno == ENOTTY ? "it is not a display" : strerror(errno));
		doze(pages, now_ms() + SECOND_MS);
	}
	field_open(&pages->field, pages->args, LCD204_MAX_ROWS);
	display_need_ansi(display);
	if (pages->args->night && sysfs_read(display->sysfs, "backlight", value) < 0)
		fail(STATUS_UNSUPPORTED, "--night needs a backlight control, and %s has none",
		     display->path);
	set_number("COLUMNS", display->columns);
	set_number("LINES", display->rows);
	pages->lit = -1;
}

static void draw(struct pages *pages)
{
	struct message message = {};

	display_need_ansi(&pages->field.display);
	field_add(&message, &pages->field);
	follow_night(pages);
	send(pages, &message);
}

/* The next reading is just after the next full second, so that a clock misses none. */
static void read_page(struct pages *pages)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	pages->refresh = now_ms() + SECOND_MS - now.tv_nsec / 1000000 + 5;
	page_read(&pages->page, pages->field.width);
}

/*
 * Scroll a screenful to where it is @elapsed ms into its turn. Returns when in the turn it next
 * moves, and sets @length to that of the turn. It scrolls as many whole times as fit in that.
 */
static long long scroll(struct pages *pages, int part, int longest, long long elapsed,
			long long *length)
{
	int excess = longest - pages->field.width;
	long long once = excess > 0 ? REST_MS + (excess - 1) * STEP_MS + REST_MS : pages->turn_ms;
	long long start, steps;

	*length = max(once, pages->turn_ms);
	if (excess <= 0)
		return *length;
	start = min(elapsed / once, *length / once - 1) * once;
	steps = elapsed - start < REST_MS ? 0 : (elapsed - start - REST_MS) / STEP_MS + 1;
	layout_part(&pages->field, pages->page.text, part, min(steps, excess));
	return min(start + REST_MS + steps * STEP_MS, *length);
}

/* Give one screenful its turn. Returns as layout_part() does, and 0 if the display has gone. */
static int show_part(struct pages *pages, int part)
{
	long long start = now_ms(), length, next;
	struct page *page = &pages->page;
	int longest;

	for (;;) {
		bool may_read = !page->job.pid && !page->why[0];

		if (may_read && now_ms() >= pages->refresh)
			read_page(pages);
		longest = layout_part(&pages->field, page->text, part, 0);
		if (longest <= 0)
			return longest;
		memcpy(pages->in_view, page->name, sizeof(page->name));
		next = start + scroll(pages, part, longest, now_ms() - start, &length);
		draw(pages);
		if (pages->field.display.fd < 0)
			return 0;
		doze(pages, min(next, may_read ? pages->refresh : now_ms() + SECOND_MS));
		if (now_ms() >= start + length)
			return longest;
	}
}

/* Returns whether the page had anything to show. */
static bool show_page(struct pages *pages)
{
	bool shown = false;
	int longest = 0;

	if (pages->field.display.fd < 0)
		open_display(pages);
	read_page(pages);
	await_job(pages);
	for (int part = 0; longest >= 0; part++) {
		longest = show_part(pages, part);
		shown |= longest > 0;
	}
	await_job(pages);
	return shown;
}

/* No page has anything to show. The last one leaves the screen, unless it or its folder failed. */
static void rest(struct pages *pages)
{
	if (pages->in_view[0] && !page_is_failing(pages->in_view) && !page_is_failing("")) {
		layout_part(&pages->field, "", 0, 0);
		draw(pages);
		pages->in_view[0] = '\0';
	}
	follow_night(pages);
	/* An empty write finds out whether the display is still there. */
	send(pages, &(struct message){});
	doze(pages, now_ms() + SECOND_MS);
	if (pages->field.display.fd < 0)
		open_display(pages);
}

enum status run_pages(const struct args *args)
{
	const char *folder = args->operands[0];
	static struct pages pages;

	pages.args = args;
	pages.turn_ms = args->interval ? parse_seconds("--interval", args->interval) :
					 DEFAULT_TURN_MS;
	if (args->night)
		pages.night = night_parse(args->night);
	if (folder) {
		DIR *dir = opendir(folder);

		if (!dir)
			fail(STATUS_USAGE, "%s: %s", folder, strerror(errno));
		closedir(dir);
		if (!page_next(&pages.page, folder))
			fprintf(stderr, "lcd204ctl: %s has no pages yet\n", folder);
		pages.page.name[0] = '\0';
	}
	wait_catch_signals();
	open_display(&pages);
	for (;;) {
		bool shown = false;

		while (page_next(&pages.page, folder))
			shown |= show_page(&pages);
		if (!shown)
			rest(&pages);
	}
}
