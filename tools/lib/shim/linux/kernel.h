/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_LINUX_KERNEL_H
#define SHIM_LINUX_KERNEL_H

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline int hex_to_bin(unsigned char ch)
{
	return isdigit(ch) ? ch - '0' : isxdigit(ch) ? tolower(ch) - 'a' + 10 : -1;
}

static inline int hex2bin(u8 *bytes, const char *text, size_t count)
{
	for (; count; count--, text += 2) {
		if (!isxdigit((u8)text[0]) || !isxdigit((u8)text[1]))
			return -1;
		*bytes++ = hex_to_bin(text[0]) << 4 | hex_to_bin(text[1]);
	}
	return 0;
}

#endif
