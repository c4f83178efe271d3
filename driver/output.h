/* SPDX-License-Identifier: GPL-2.0-only */
/* The way from the screen to the glass. These functions take no lock of their own. */
#ifndef LCD204_OUTPUT_H
#define LCD204_OUTPUT_H

#include "controller/controller.h"
#include "description/config.h"
#include "render/encoder.h"
#include "render/glyphs.h"

/* What the panel needs before its next frame. A greater need covers the lesser ones. */
enum lcd204_need {
	LCD204_NEED_NOTHING,
	LCD204_NEED_REPAIR,
	LCD204_NEED_INIT,
};

/**
 * struct lcd204_part - the part of the picture that one controller shows
 * @glyphs: which glyph is in each CGRAM slot; guarded by the display's lock
 * @frame: this part of the screen as it was last rendered; guarded by the same lock
 * @encoder: knows what the glass shows, and makes the ops that change it
 */
struct lcd204_part {
	struct lcd204_glyphs glyphs;
	struct lcd204_frame frame;
	struct lcd204_encoder encoder;
};

/**
 * struct lcd204_output - the state of the way to the glass
 * @controller: starts and repairs the panel's controllers
 * @parts: one for each controller
 * @frames: how many frames have been sent
 * @repairs: how many repairs and initialisations have been sent
 */
struct lcd204_output {
	struct lcd204_controller controller;
	struct lcd204_part *parts;
	unsigned long frames;
	unsigned long repairs;
};

/* A copy of the rendered frames, which can be sent after releasing the display's lock. */
struct lcd204_picture {
	struct lcd204_frame frame[LCD204_MAX_CONTROLLERS];
};

void lcd204_output_init(struct lcd204_output *out, struct device *dev,
			const struct lcd204_config *config, struct lcd204_bus *bus,
			struct lcd204_part *parts);
void lcd204_output_render(struct lcd204_output *out, const struct lcd204_screen *screen,
			  enum lcd204_rom rom);
void lcd204_output_take(const struct lcd204_output *out, struct lcd204_picture *picture, bool dark);
int lcd204_output_send(struct lcd204_output *out, const struct lcd204_picture *picture,
		       enum lcd204_need need);

#endif
