/* SPDX-License-Identifier: GPL-2.0-only */
/* The C library reads the real header of this name. */
#include_next <linux/limits.h>

#define U8_MAX		0xff
#define U16_MAX		0xffff
#define U32_MAX		0xffffffffU
