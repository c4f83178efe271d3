/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's way from screen to instructions with the model at its end, and its judges. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "../../../kunit/sim/controller.h"
#include "render/encoder.h"
#include "render/glyphs.h"

struct display {
	enum lcd204_rom rom;
	struct lcd204_glyphs glyphs;
	struct lcd204_encoder encoder;
	struct sim_glass glass;
	struct sim_controller controller;
	bool garbled;
};

void display_init(struct display *display, const struct sim_glass *glass, bool remote);

/* Spoil the model's RAM, and have the driver repair it with the next frame. */
void display_garble(struct display *display);

/* Send a frame. Aborts unless the glass was right all the way and now holds the frame. */
void display_flush(struct display *display, const struct lcd204_screen *screen);

/* The dots of the CGRAM glyph that the model shows for @code. */
static inline const u8 *display_dots(const struct sim_controller *controller, int code)
{
	return &controller->cgram[code % 8 * 8];
}

/* What the contract promises of any screen. Each of these aborts if it is broken. */
void judge_screen(const struct lcd204_screen *screen);
void judge_dump(const struct lcd204_screen *screen, enum lcd204_rom rom);
void judge_glass(const struct display *display, const struct lcd204_screen *screen);

#endif
