// SPDX-License-Identifier: GPL-2.0-only
/* This file has moved. */
#include "../lib/panel/terminal.c"
