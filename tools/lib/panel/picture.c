// SPDX-License-Identifier: GPL-2.0-only
/* Pictures of up to 16 colours. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "panel.h"

void picture_init(struct picture *picture, unsigned int width, unsigned int height)
{
	*picture = (struct picture){ .width = width, .height = height };
	picture->pixels = calloc(height, width);
	if (!picture->pixels)
		err(1, "picture");
}

void picture_fill(struct picture *picture, unsigned int x, unsigned int y,
		  unsigned int width, unsigned int height, unsigned int colour)
{
	if (x + width > picture->width || y + height > picture->height)
		errx(1, "drawing outside the picture, at %u,%u", x, y);
	for (unsigned int row = y; row < y + height; row++)
		memset(picture->pixels + (size_t)row * picture->width + x, colour, width);
}
