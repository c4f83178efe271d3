/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The headers of this folder stand in for the kernel's, so that the pure parts
 * of the driver compile in user space. They hold only what those parts use.
 * One that has only macros and includes can be read twice, and needs no guard.
 */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <linux/compiler.h>
/* The C library reads the real header of this name. */
#include_next <linux/types.h>

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	uint64_t
#define s8	int8_t
#define s16	int16_t
#define s32	int32_t
#define s64	int64_t
