// SPDX-License-Identifier: GPL-2.0-only
/*
 * In the guest: write each line of the input to /dev/lcd204. Then print what read() gives, and a
 * line with each cell of the model in hexadecimal: its code in the ROM, or its rows in CGRAM.
 */
#include <err.h>
#include <fcntl.h>
#include <unistd.h>

#include "../viewer/state.h"

static void print_cells(void)
{
	struct panel panel;

	state_read(&panel, "/sys/kernel/debug/lcd204-sim/0/state");
	for (int i = 0; i < panel.rows * panel.columns; i++) {
		int code = panel.codes[i / panel.columns][i % panel.columns];

		if (code >= LCD204_FIRST_ROM_CODE)
			printf("%02x", code);
		else
			for (int y = 0; y < CELL_HEIGHT; y++)
				printf("%02x", panel.cgram[code % LCD204_SLOTS][y]);
		putchar(' ');
	}
	putchar('\n');
}

int main(void)
{
	int device = open("/dev/lcd204", O_RDWR | O_SYNC);
	char *page = NULL, text[1024];
	ssize_t length;
	size_t size;

	while ((length = getline(&page, &size, stdin)) > 0) {
		if (write(device, page, length - 1) != length - 1)
			err(1, "write");
		length = pread(device, text, sizeof(text), 0);
		if (length <= 0)
			err(1, "read");
		fwrite(text, 1, length, stdout);
		print_cells();
	}
	return 0;
}
