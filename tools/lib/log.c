// SPDX-License-Identifier: GPL-2.0-only
/* Reading what the driver has said in the kernel log. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "log.h"

int log_open(void)
{
	return open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

const char *log_next(int fd, char record[LOG_RECORD_SIZE])
{
	for (;;) {
		ssize_t length = read(fd, record, LOG_RECORD_SIZE - 1);
		const char *text;

		/* EPIPE only says that old records were overwritten. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			return NULL;
		record[length] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strchr(record, ';');
		if (text && (!strncmp(text, ";lcd204 ", 8) || !strncmp(text, ";lcd204: ", 9)))
			return text + 1;
	}
}
