/* SPDX-License-Identifier: GPL-2.0-only */
/* The model's state, read from lines of "key values". */
#ifndef VIEWER_STATE_H
#define VIEWER_STATE_H

#include "rom.h"

/* "-" is standard input. Exits with a message if the file is wrong. The panel has no ROM yet. */
void state_read(struct panel *panel, const char *path);

#endif
