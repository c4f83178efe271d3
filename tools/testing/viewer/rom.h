/* SPDX-License-Identifier: GPL-2.0-only */
/* The controllers' font ROMs, as the viewer knows them. */
#ifndef VIEWER_ROM_H
#define VIEWER_ROM_H

#include "../../lib/panel/panel.h"

struct rom;

/* NULL if there is none of that name. */
const struct rom *rom_find(const char *name);

/* For codes from 16 on. One that is not known gives U+FFFD, which is drawn as a crossed box. */
unsigned int rom_char(const struct rom *rom, uint8_t code);
void rom_dots(const struct rom *rom, uint8_t code, uint8_t rows[CELL_HEIGHT]);

/* Give @panel this ROM. */
void rom_fit(const struct rom *rom, struct panel *panel);

#endif
