// SPDX-License-Identifier: GPL-2.0-only
/* The text of /etc/lcd204.conf, the one record of what the user chose, and the displays in it. */
#include "../../lib/conf-line.h"
#include "plan.h"

#define HEAD	 "# The displays, one description a line. After an edit, run: sudo lcd204-setup --apply"
#define CHECKSUM "# Removing lcd204 keeps this file once it no longer has the checksum"

/* A file may have this many lines that are not comments, the refused ones included. */
#define MAX_LINES	256

static uint32_t with_byte(uint32_t sum, unsigned char byte)
{
	sum ^= (uint32_t)byte << 24;
	for (int bit = 0; bit < 8; bit++)
		sum = sum << 1 ^ (sum >> 31 ? 0x04c11db7 : 0);
	return sum;
}

/* This is the sum that the command cksum prints. */
static uint32_t checksum(const char *text)
{
	uint32_t sum = 0;

	for (const char *at = text; *at; at++)
		sum = with_byte(sum, *at);
	for (size_t length = strlen(text); length; length >>= 8)
		sum = with_byte(sum, length);
	return ~sum;
}

/* Returns the text with its checksum brought up to date. */
static const char *sealed(const char *conf)
{
	struct list lines = lines_of(conf), others = {};
	const char *seal;

	for (size_t i = 0; i < lines.count; i++)
		if (!after(lines.at[i], CHECKSUM))
			list_add(&others, lines.at[i]);
	seal = format(CHECKSUM " %u.\n", checksum(joined(others, "")));
	for (size_t i = 0; i < lines.count; i++)
		if (after(lines.at[i], CHECKSUM))
			lines.at[i] = seal;
	return joined(lines, "");
}

/* Returns whether the user wrote this configuration, or has changed it by hand. */
bool is_edited(const char *conf)
{
	return !after(conf, HEAD "\n" CHECKSUM) || !equal(sealed(conf), conf);
}

const char *new_conf(const struct system *sys)
{
	return sealed(format(HEAD "\n" CHECKSUM "\n%s", !sys->board ? "" :
			     format(DETECTED_BOARD "%s\n", board_names[sys->board])));
}

/* Returns the line less its comment, a byte order mark, and the blanks at its ends. */
static const char *typed_in(const char *line)
{
	const char *words = after(line, BYTE_ORDER_MARK) ?: line;
	/* In this copy a no-break space is two spaces, so that it has the same length. */
	const char *spaced = replaced(copy(words, conf_line_length(words)), "\xc2\xa0", "  ");

	return copy(words + strspn(spaced, " \t\r\n\f\v"), strlen(trimmed(spaced)));
}

/* Returns @conf with @line in the place of the line @number, or at the end if that is 0. */
static const char *with_raw_line(const char *conf, size_t number, const char *line)
{
	struct list lines = lines_of(conf);
	const char *end = line_end_of(lines);

	if (number) {
		lines.at[number - 1] = line;
	} else {
		if (lines.count && !strpbrk(lines.at[lines.count - 1], "\r\n"))
			list_add(&lines, end);
		list_add(&lines, format("%s%s", line, end));
	}
	return is_edited(conf) ? joined(lines, "") : sealed(joined(lines, ""));
}

/* The line's comment stays, but goes with the line if there are no @words. */
const char *with_line(const char *conf, size_t number, const char *words)
{
	const char *line, *old, *start;

	if (!number || !*words)
		return with_raw_line(conf, number, words);
	line = lines_of(conf).at[number - 1];
	old = typed_in(line);
	start = strstr(line, old);
	return with_raw_line(conf, number, format("%s%s%s", copy(line, start - line), words,
						  start + strlen(old)));
}

/* A board that is named is always recorded. One that is detected is no reason to write. */
const char *with_board(const struct plan *plan, bool is_changing)
{
	bool is_named = *plan->request->board;
	const char *record = format("%s%s", is_named ? NAMED_BOARD : DETECTED_BOARD,
				    board_names[plan->sys->board]), *conf = plan->conf;
	struct list lines = lines_of(conf);

	if (!is_named && (!is_changing || !plan->sys->board || strstr(conf, NAMED_BOARD)))
		return conf;
	for (size_t i = 0; i < lines.count; i++) {
		const char *line = trimmed(after(lines.at[i], BYTE_ORDER_MARK) ?: lines.at[i]);

		if (equal(line, record))
			return conf;
		if (is_one_of(line, NAMED_BOARD "*|" DETECTED_BOARD "*"))
			return with_raw_line(conf, i + 1, replaced(lines.at[i], line, record));
	}
	return is_named || !is_edited(conf) ? with_raw_line(conf, 0, record) : conf;
}

static const char *name_in(const struct system *sys, const char *typed)
{
	return value_of(tidy(typed), "name");
}

/* Returns which of these one of the good displays has, or NULL. */
static const char *clash(const struct table *table, struct list claims)
{
	for (size_t i = 0; i < table->good_count; i++) {
		const char *claim = shared_claim(claims, table->good[i].claims);

		if (claim)
			return format("line %zu has %s", table->good[i].line, claim);
	}
	return NULL;
}

/* Returns whether no good line accounts for this display, now or in @table. */
bool is_unclaimed(const struct plan *plan, const struct table *table, const char *words)
{
	struct list claims = claims_of(plan->sys, words);

	return !clash(table, claims) && !clash(&plan->old, claims);
}

static const char *judge(const struct system *sys, const struct table *table,
			 struct display *display)
{
	const char *fault = attempt(complete, sys, display->typed, &display->words) ?:
			    attempt(route_of, sys, display->words, &display->route);

	if (fault)
		return replaced(fault, "\n", " ");
	if (table->good_count == MAX_DISPLAYS)
		return format("there can be %d displays at most", MAX_DISPLAYS);
	return clash(table, claims_of(sys, display->words));
}

void table_add(const struct system *sys, struct table *table, struct display display)
{
	if (display.fault) {
		table->bad = grown(table->bad, table->bad_count, sizeof(display));
		table->bad[table->bad_count++] = display;
		list_add(&table->faults, format("lcd204: %s, line %zu: %s", sys->conf->path,
						display.line, display.fault));
		return;
	}
	display.claims = claims_of(sys, display.words);
	table->good = grown(table->good, table->good_count, sizeof(display));
	table->good[table->good_count++] = display;
	list_add(&table->words, display.words);
	list_add(&table->devices, display.device);
	if (display.route) {
		list_add(&table->routes, display.route);
		list_add(&table->nodes, display.device);
	} else {
		list_add(&table->starts, for_start(sys, display.words));
	}
}

struct table table_of(const struct system *sys, const char *conf)
{
	struct list lines = lines_of(conf);
	struct table table = {};
	int unnamed = 0;

	for (size_t i = 0; i < lines.count; i++) {
		struct display display = { .line = i + 1, .device = "" };
		const char *name = "";

		if (strchr("#\r\n", *lines.at[i]))
			continue;
		display.typed = typed_in(lines.at[i]);
		if (!*display.typed)
			continue;
		if (table.good_count + table.bad_count == MAX_LINES)
			refuse("%s is over the limit of %d lines that are not comments",
			       sys->conf->path, MAX_LINES);
		attempt(name_in, sys, display.typed, &name);
		display.fault = judge(sys, &table, &display);
		if (*name)
			display.device = format("lcd204-%s", name);
		else if (!display.fault)
			display.device = unnamed++ ? format("lcd204-%d", unnamed - 1) : "lcd204";
		table_add(sys, &table, display);
	}
	return table;
}

/* Returns the display of that name, or the only one. */
const struct display *choose_display(const struct table *table, const char *name)
{
	const char *bare = after(name, "/dev/") ?: name;

	for (size_t i = 0; i < table->good_count + table->bad_count; i++) {
		const struct display *display = i < table->good_count ? &table->good[i] :
						&table->bad[i - table->good_count];

		if (*bare && (equal(display->device, bare) ||
			      equal(display->device, format("lcd204-%s", bare))))
			return display;
	}
	if (!table->good_count && !table->bad_count)
		refuse("no display is set up. Add one with --add or --guided.");
	if (*name)
		refuse("there is no display '%s'. The displays are: %s", name,
		       table->good_count ? joined(table->devices, " ") : "none");
	if ((table->good_count ?: table->bad_count) != 1)
		refuse("say which display, with --display NAME. The displays are: %s",
		       joined(table->devices, " "));
	return table->good_count ? table->good : table->bad;
}
