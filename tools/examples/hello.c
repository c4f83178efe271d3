// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>

int main(void)
{
	FILE *lcd = fopen("/dev/lcd204", "w");

	if (lcd && fprintf(lcd, "\fHello from C\n%.1f°C\n", 21.5) > 0 && !fclose(lcd))
		return 0;
	perror("/dev/lcd204");
	return 1;
}
