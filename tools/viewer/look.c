// SPDX-License-Identifier: GPL-2.0-only
/* This file has moved. */
#include "../lib/panel/look.c"
#include "../lib/panel/module.c"
#include "../lib/panel/picture.c"
