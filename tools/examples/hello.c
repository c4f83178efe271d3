// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void)
{
	const char *name = getenv("LCD204_DEVICE");
	char path[4096] = "/dev/lcd204";
	FILE *lcd;

	if (name && *name)
		snprintf(path, sizeof(path), "%s%s", strchr(name, '/') ? "" :
			 strncmp(name, "lcd204", 6) ? "/dev/lcd204-" : "/dev/", name);
	lcd = fopen(path, "w");
	if (lcd && fprintf(lcd, "\fHello from C\n%.1f°C\n", 21.5) > 0 && !fclose(lcd))
		return 0;
	perror(path);
	return 1;
}
