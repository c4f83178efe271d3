// SPDX-License-Identifier: GPL-2.0-only
/* The hours of --night. Nothing is scheduled, so the clock and the time zone may change. */
#include <time.h>

#include "pages.h"

#define DAY	(24 * 60)

/* Returns the minutes since midnight, or -1. */
static int to_minutes(const char *hours, const char *minutes)
{
	int time = atoi(hours) * 60 + atoi(minutes);

	return strlen(minutes) == 2 && atoi(minutes) < 60 && time <= DAY ? time % DAY : -1;
}

struct night night_parse(const char *text)
{
	char part[4][3] = {}, extra;
	int count = sscanf(text, "%2[0-9]:%2[0-9]-%2[0-9]:%2[0-9]%c", part[0], part[1], part[2],
			   part[3], &extra);
	struct night night = { to_minutes(part[0], part[1]), to_minutes(part[2], part[3]) };

	if (count != 4 || night.start < 0 || night.end < 0 || night.start == night.end)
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
