// SPDX-License-Identifier: GPL-2.0-only
/* Looking at GPIO chips. Nothing here requests a line. */
#include <fcntl.h>
#include <glob.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "gpio.h"

int gpio_list_chips(struct gpiochip_info chips[GPIO_MAX_CHIPS])
{
	glob_t nodes = {};
	int count = 0;

	glob("/dev/gpiochip[0-9]*", 0, NULL, &nodes);
	for (size_t i = 0; i < nodes.gl_pathc && count < GPIO_MAX_CHIPS; i++) {
		/* A link gives a chip a second name, as gpiochip4 does on a Raspberry Pi 5. */
		int fd = open(nodes.gl_pathv[i], O_RDONLY | O_NOFOLLOW);

		if (fd < 0)
			continue;
		count += !ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chips[count]);
		close(fd);
	}
	globfree(&nodes);
	return count;
}
