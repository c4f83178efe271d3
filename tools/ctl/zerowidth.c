// SPDX-License-Identifier: GPL-2.0-only
/* The code points that take no cell, by the driver's own tables. */
#include <stdlib.h>

#include "ctl.h"
#include "unicode.h"

#define u32 unsigned int
#include "../../driver/zerowidth_tables.h"

bool is_mark(unsigned int ch)
{
	return bsearch(&ch, marks, ARRAY_SIZE(marks), sizeof(*marks), compare_span);
}

bool is_format(unsigned int ch)
{
	return bsearch(&ch, formats, ARRAY_SIZE(formats), sizeof(*formats), compare_span);
}
