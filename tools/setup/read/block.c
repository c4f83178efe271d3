// SPDX-License-Identifier: GPL-2.0-only
/* Which lines of config.txt or uEnv.txt are lcd204's block. All the others are the owner's. */
#include "../../../driver/description/words.h"
#include "read.h"

bool loads_overlay(const char *line)
{
	const char *rest = after(line, "dtoverlay=lcd204");

	if (!rest)
		return is_one_of(before(line, "="), "uboot_overlay_addr*|dtb_overlay") &&
		       strstr(line, "BB-LCD204-");
	if (*rest == '-')
		rest += strspn(rest, LOWER_CASE DIGITS "-");
	return strchr(",:", *rest);
}

static bool loads_or_is_commented_out(const char *line)
{
	return loads_overlay(line + strspn(line, "# \t"));
}

/* Such a line is ours if it follows our overlay. */
bool is_our_dtparam(const char *line)
{
	const char *word = after(line, "dtparam=");

	if (!word || strchr(word, ','))
		return false;
	word = before(word, "=");
	for (size_t i = 0; i < LCD204_WORD_COUNT; i++)
		if (equal(word, lcd204_words[i].name))
			return true;
	return equal(word, "baudrate");
}

static bool is_model_filter(const char *line)
{
	return is_one_of(line, "[pi0]|[pi1]|[pi2]|[pi3]|[pi4]|[pi5]");
}

static bool turns_bus_on(const char *line)
{
	return is_one_of(line, HEADER_ON "|" BUS_0_ON);
}

/*
 * DietPi's update to 10.7 moves every dtoverlay line to the end, away from the filter and the
 * parameters that go with it. Returns the lines with the block whole, if that has happened.
 */
static struct list rejoined(struct list lines, const char *line_end)
{
	enum { BEFORE, TOP, INSIDE, AFTER } part = BEFORE;
	enum { STAYS, IS_PLACE, HAS_MOVED } *roles = allocate(lines.count * sizeof(*roles));
	struct list moved = {}, whole = {};
	size_t top = 0, places = 0;

	for (size_t i = 0; i < lines.count; i++) {
		const char *line = trimmed(lines.at[i]);

		if (part == AFTER) {
			if (!loads_or_is_commented_out(line))
				continue;
			roles[i] = HAS_MOVED;
			list_add(&moved, format("%s%s", line, line_end));
		} else if (part == BEFORE ? equal(line, BLOCK_BEGIN) :
			   part == TOP && is_one_of(line, "[all]|" BLOCK_UNENDED)) {
			part = TOP;
			top = i;
		} else if (part != BEFORE) {
			bool is_place = is_model_filter(line) || equal(line, BLOCK_NEXT);

			if (strstr(line, "dtoverlay="))
				return lines;
			if (is_place || (part == TOP && !turns_bus_on(line))) {
				roles[is_place ? i : top] = IS_PLACE;
				places++;
			}
			part = equal(line, BLOCK_END) ? AFTER : INSIDE;
		}
	}
	if (places != moved.count)
		return lines;
	places = 0;
	for (size_t i = 0; i < lines.count; i++) {
		if (roles[i] != HAS_MOVED)
			list_add(&whole, lines.at[i]);
		if (roles[i] == IS_PLACE)
			list_add(&whole, moved.at[places++]);
	}
	return whole;
}

static bool looks_like_ours(const char *line)
{
	return loads_overlay(line) || is_our_dtparam(line) || is_model_filter(line) ||
	       turns_bus_on(line) ||
	       is_one_of(line, "[all]|" BLOCK_NEXT "|" BLOCK_UNENDED "|" OVERLAYS_ON);
}

static noreturn void refuse_marker(const struct boot_file *boot, size_t index, const char *lost)
{
	refuse("%s, line %zu: " LOST_MARKER, boot->file->path, index + 1, lost);
}

/* Returns the lines with an end for each block. Whether a guessed one is right is for the plan. */
static struct list with_both_markers(struct boot_file *boot, struct list lines)
{
	size_t begin = 0, end, blocks = 0;
	struct list mended = {};
	bool inside = false;

	for (size_t i = 0; i < lines.count; i++) {
		const char *line = trimmed(lines.at[i]);

		if (equal(line, inside ? BLOCK_BEGIN : BLOCK_END))
			refuse_marker(boot, inside ? begin : i, inside ? BLOCK_END : BLOCK_BEGIN);
		if (equal(line, BLOCK_BEGIN)) {
			begin = i;
			blocks++;
		}
		inside = equal(line, BLOCK_BEGIN) || (inside && !equal(line, BLOCK_END));
	}
	boot->has_block = blocks;
	boot->is_odd = blocks > 1;
	boot->lost_end = inside;
	if (!inside)
		return lines;

	for (end = begin + 1; end < lines.count && looks_like_ours(trimmed(lines.at[end]));)
		end++;
	for (size_t i = 0; i < lines.count; i++) {
		if (blocks > 1 || (i >= end && loads_or_is_commented_out(trimmed(lines.at[i]))))
			refuse_marker(boot, begin, BLOCK_END);
		list_add(&mended, lines.at[i]);
		if (i + 1 == end)
			list_add(&mended, BLOCK_END);
	}
	return mended;
}

/**
 * struct sorting - the owner's lines so far
 * @kept: those lines
 * @comments: the comments and empty lines since the last of them
 * @setting: our last [all] or OVERLAYS_ON, which stays if a line of the owner's relies on it
 * @filter: likewise our last model filter after that
 * @filtered: a filter may be in force after @kept
 */
struct sorting {
	struct list kept, comments;
	const char *setting, *filter;
	bool filtered;
};

static void keep_comments(struct sorting *sorting)
{
	list_extend(&sorting->kept, sorting->comments);
	sorting->comments = (struct list){};
}

static void keep_line(struct sorting *sorting, const char *raw, const char *line)
{
	if (sorting->setting) {
		list_add(&sorting->kept, sorting->setting);
		sorting->filtered &= !strstr(sorting->setting, "[all]");
	}
	if (sorting->filter)
		list_add(&sorting->kept, sorting->filter);
	/* An included file may end under a filter. */
	if (sorting->filter || is_one_of(line, "[*|include *|include\t*"))
		sorting->filtered = !equal(line, "[all]");
	sorting->setting = NULL;
	sorting->filter = NULL;
	keep_comments(sorting);
	list_add(&sorting->kept, raw);
}

/* Returns whether this line between the markers is ours. Others may have put theirs there. */
static bool take_line(struct boot_file *boot, struct sorting *sorting, const char *raw,
		      const char *line, bool follows_overlay, bool at_top)
{
	if (loads_or_is_commented_out(line) || (follows_overlay && is_our_dtparam(line))) {
		list_add(&boot->displays, line);
	} else if (is_model_filter(line)) {
		keep_comments(sorting);
		sorting->filter = raw;
	} else if (is_one_of(line, "[all]|" OVERLAYS_ON)) {
		keep_comments(sorting);
		sorting->setting = equal(line, "[all]") && !sorting->filtered ? NULL : raw;
		sorting->filter = NULL;
	} else {
		return equal(line, BLOCK_NEXT) || (at_top && turns_bus_on(line));
	}
	return true;
}

/* Returns @rest without the line end that was added for the block to follow it. */
static const char *unended(const struct boot_file *boot, const char *rest, bool is_marked)
{
	const char *end = ends_with(rest, "\r\n") ? "\r\n" : ends_with(rest, "\r") ? "\r" : "\n";
	const char *bare = ends_with(rest, end) ? copy(rest, strlen(rest) - strlen(end)) : rest;

	/* Before version 1.3 there was no mark, and the backup was of the first file. */
	return is_marked || (*bare && boot->backup->text && equal(boot->backup->text, bare)) ?
	       bare : rest;
}

void read_block(struct boot_file *boot, bool may_be_torn)
{
	const char *text = text_of(boot->file);
	const char *mark = after(text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
	bool inside = false, follows_overlay = false, at_top = false, is_marked = false;
	struct list lines = lines_of(text + strlen(mark));
	bool has_filters = !ends_with(boot->file->path, "uEnv.txt");
	struct sorting sorting = {};
	size_t lines_before = 0;

	boot->line_end = line_end_of(lines);
	if (may_be_torn)
		lines = rejoined(lines, boot->line_end);
	boot->whole = format("%s%s", mark, joined(lines, ""));
	boot->is_torn = !equal(boot->whole, text);
	lines = with_both_markers(boot, lines);

	for (size_t i = 0; i < lines.count; i++) {
		const char *raw = lines.at[i], *line = trimmed(raw);

		if (is_one_of(line, BLOCK_BEGIN "|" BLOCK_END)) {
			inside = !inside;
			at_top = inside;
			follows_overlay = false;
			if (inside)
				lines_before = sorting.kept.count + sorting.comments.count;
			continue;
		}
		if (inside && equal(line, BLOCK_UNENDED)) {
			is_marked = true;
			continue;
		}
		if (inside) {
			boot->is_odd |= has_filters && sorting.filtered && !boot->block.count &&
					!equal(line, "[all]");
			list_add(&boot->block, line);
			if (take_line(boot, &sorting, raw, line, follows_overlay, at_top)) {
				follows_overlay |= loads_or_is_commented_out(line);
				at_top &= !follows_overlay;
				continue;
			}
			boot->is_odd = true;
		}
		if (!*line || *line == '#') {
			list_add(&sorting.comments, raw);
		} else {
			keep_line(&sorting, raw, line);
			follows_overlay = false;
		}
	}
	keep_comments(&sorting);
	boot->ends_filtered = sorting.filtered;
	boot->rest = format("%s%s", mark, joined(sorting.kept, ""));
	if (boot->has_block && sorting.kept.count == lines_before)
		boot->rest = unended(boot, boot->rest, is_marked);
}
