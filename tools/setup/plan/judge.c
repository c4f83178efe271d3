// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own verdict on a description, as "lcd204ctl check" gives it. */
#include "../../lib/conf-line.h"
#include "plan.h"

static struct conf_line line;

static const char *verdict(int ret)
{
	if (ret)
		refuse("%s", line.text);
	return format("%s", line.text);
}

const char *tidy(const char *typed)
{
	return verdict(conf_line_tidy(typed, line.text));
}

const char *partial(const char *words)
{
	return verdict(conf_line_read(&line, words));
}

const char *changed_by(const char *words, const char *changes)
{
	return verdict(conf_line_read(&line, words) ?: conf_line_change(&line, changes));
}

const char *checked(const char *words)
{
	return verdict(conf_line_read(&line, words) ?: conf_line_check(&line));
}

const char *node_reason(const char *words)
{
	partial(words);
	return lcd204_description_check_nodeless(&line.desc) ? format("%s", line.desc.text) : NULL;
}
