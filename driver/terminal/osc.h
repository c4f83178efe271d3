/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's own sequences, which are operating system commands. */
#ifndef LCD204_OSC_H
#define LCD204_OSC_H

#include "ansi.h"

/* Act on the command that has just ended in @ansi. Returns 0, or the error of its set_cover(). */
int lcd204_osc(struct lcd204_ansi *ansi, struct lcd204_screen *shared);

#endif
