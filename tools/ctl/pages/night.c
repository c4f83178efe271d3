// SPDX-License-Identifier: GPL-2.0-only
/* The hours of --night. Nothing is scheduled, so the clock and the time zone may change. */
#include <time.h>

#include "pages.h"

#define DAY	(24 * 60)

/* Returns the minutes of H:MM or HH:MM, and steps over it; or -1. */
static int take_time(const char **text)
{
	const char *at = *text;
	int hours = 0, minutes;

	while (isdigit(*at) && at - *text < 2)
		hours = hours * 10 + *at++ - '0';
	if (at == *text || at[0] != ':' || at[1] < '0' || at[1] > '5' || !isdigit(at[2]))
		return -1;
	minutes = hours * 60 + (at[1] - '0') * 10 + at[2] - '0';
	*text = at + strlen(":MM");
	return minutes <= DAY ? minutes % DAY : -1;
}

struct night night_parse(const char *text)
{
	const char *rest = text;
	struct night night = { take_time(&rest), -1 };

	if (*rest == '-' && *++rest)
		night.end = take_time(&rest);
	if (night.start < 0 || night.end < 0 || night.start == night.end || *rest)
		fail(STATUS_USAGE, "--night needs two different times, as in 22:30-07:00, not '%s'",
		     text);
	return night;
}

bool night_is_now(const struct night *night)
{
	time_t now = time(NULL);
	struct tm local = {};

	tzset();
	localtime_r(&now, &local);
	return (local.tm_hour * 60 + local.tm_min - night->start + DAY) % DAY <
	       (night->end - night->start + DAY) % DAY;
}
