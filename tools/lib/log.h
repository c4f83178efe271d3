/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading what the driver has said in the kernel log. */
#ifndef LOG_H
#define LOG_H

/* /dev/kmsg refuses to split a record. */
#define LOG_RECORD_SIZE	8192

/* Returns a descriptor that is at the oldest record, or -1 if the log may not be read. */
int log_open(void);

/* Returns the text of the driver's next message, which lies in @record, or NULL at the end. */
const char *log_next(int fd, char record[LOG_RECORD_SIZE]);

#endif
