/* SPDX-License-Identifier: GPL-2.0-only */
#define SHIM_ATTRIBUTE	__attribute__
#define fallthrough	SHIM_ATTRIBUTE((__fallthrough__))
#define __packed	SHIM_ATTRIBUTE((__packed__))
#define __printf(a, b)	SHIM_ATTRIBUTE((__format__(__printf__, a, b)))
#define noinline	SHIM_ATTRIBUTE((__noinline__))
