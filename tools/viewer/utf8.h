/* SPDX-License-Identifier: GPL-2.0-only */
/* This file has moved. */
#include <string.h>
#include "../lib/unicode.h"
