// SPDX-License-Identifier: GPL-2.0-only
/* Saving a picture as PNG. */
#include <err.h>
#include <png.h>

#include "panel.h"

void picture_save(const struct picture *picture, const char *path)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = PICTURE_COLOURS,
	};
	uint8_t palette[PICTURE_COLOURS * 3];
	/* png_image_write_to_file() would delete a path that it cannot fill, even a device. */
	FILE *file = fopen(path, "wb");

	for (size_t i = 0; i < sizeof(palette); i++)
		palette[i] = picture->palette[i / 3] >> (16 - i % 3 * 8);
	if (!file || !png_image_write_to_stdio(&image, file, 0, picture->pixels, 0, palette) ||
	    fclose(file))
		err(1, "%s", path);
}
