/* SPDX-License-Identifier: GPL-2.0-only */
/* This file has moved. */
#include "../testing/viewer/state.h"
#define state panel
#define SLOTS 8
#define CGRAM_CODES 16
