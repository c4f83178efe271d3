/* SPDX-License-Identifier: GPL-2.0-only */
/* A glyph drawn as text. */
#ifndef ART_H
#define ART_H

#include <stdio.h>

#define ART_ROWS	8
#define ART_COLUMNS	5

/* Read a glyph from @file. A mistake ends the program, with @name and the line in the message. */
void art_read(unsigned char rows[ART_ROWS], FILE *file, const char *name);

#endif
