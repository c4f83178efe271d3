// SPDX-License-Identifier: GPL-2.0-only
/* This file has moved. */
#include "../testing/viewer/main.c"
