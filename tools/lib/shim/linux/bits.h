/* SPDX-License-Identifier: GPL-2.0-only */
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - (1UL << (low)))
