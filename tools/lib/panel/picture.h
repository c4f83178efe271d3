/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures of up to 16 colours. */
#ifndef PANEL_PICTURE_H
#define PANEL_PICTURE_H

#include <stdint.h>

#define PICTURE_COLOURS	16

struct picture {
	unsigned int width;
	unsigned int height;
	uint32_t palette[PICTURE_COLOURS];	/* 0xRRGGBB */
	uint8_t *pixels;
};

/* All of these exit with a message on failure. A new picture is all colour 0. */
void picture_init(struct picture *picture, unsigned int width, unsigned int height);
void picture_fill(struct picture *picture, unsigned int x, unsigned int y,
		  unsigned int width, unsigned int height, unsigned int colour);

/* This needs png.c and libpng, which lcd204ctl is built without. */
void picture_save(const struct picture *picture, const char *path);

#endif
