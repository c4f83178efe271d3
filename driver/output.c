// SPDX-License-Identifier: GPL-2.0-only
/*
 * The way from the screen to the glass. The screen is rendered to a frame for each
 * controller, the encoder turns each frame into ops, and the bus sends them.
 *
 * Only what differs from the glass is sent. So a repair brings the controller into step,
 * forgets what the glass shows, and then sends a frame as usual.
 */
#include <linux/errno.h>
#include <linux/minmax.h>

#include "output.h"

void lcd204_output_init(struct lcd204_output *out, struct device *dev,
			const struct lcd204_config *config, struct lcd204_bus *bus,
			struct lcd204_part *parts)
{
	unsigned int i;

	out->controller = (struct lcd204_controller){
		.dev = dev,
		.bus = bus,
		.type = config->type,
		.count = config->layout.controllers,
		.khz = config->khz,
		.one_line = config->layout.lines == 1,
		.read_back = config->read_back,
	};
	out->parts = parts;
	for (i = 0; i < out->controller.count; i++) {
		parts[i].encoder.layout = config->layout;
		parts[i].encoder.cost = bus->cost;
	}
}

void lcd204_output_render(struct lcd204_output *out, const struct lcd204_screen *screen,
			  enum lcd204_rom rom)
{
	struct lcd204_part *part = out->parts;
	unsigned int i;

	for (i = 0; i < out->controller.count; i++, part++)
		lcd204_frame_render(&part->frame, &part->glyphs, screen, &part->encoder.layout, i,
				    rom);
}

/* Copy the rendered frames. If @dark, the copies turn the display off. */
void lcd204_output_take(const struct lcd204_output *out, struct lcd204_picture *picture, bool dark)
{
	unsigned int i;

	for (i = 0; i < out->controller.count; i++) {
		picture->frame[i] = out->parts[i].frame;
		if (dark)
			picture->frame[i].control &= ~LCD204_CONTROL_DISPLAY;
	}
}

/* Send what differs between @picture and the glass. Returns whether anything did. */
static bool send_difference(struct lcd204_output *out, const struct lcd204_picture *picture)
{
	unsigned int longest = 0, at, i, step;
	struct lcd204_bus *bus = out->controller.bus;
	struct lcd204_encoder *enc;

	for (i = 0; i < out->controller.count; i++) {
		lcd204_encode(&out->parts[i].encoder, &picture->frame[i]);
		longest = max(longest, out->parts[i].encoder.count);
	}

	/*
	 * Two controllers are sent an op each in turn, so that one executes while the
	 * other is sent to. A remote bus is slower than they are, and would gain nothing.
	 */
	step = out->controller.count > 1 && !bus->remote ? 1 : longest;
	for (at = 0; at < longest; at += step) {
		for (i = 0; i < out->controller.count; i++) {
			enc = &out->parts[i].encoder;
			bus->selected = BIT(i);
			if (at < enc->count)
				lcd204_bus_send(bus, enc->ops + at, min(step, enc->count - at));
		}
	}
	return longest;
}

/*
 * Tell the encoders that the address counter is about to be moved, and select every
 * controller. Returns the op that hides the cursor meanwhile, or 0 if none is visible.
 */
static u16 release_cursor(struct lcd204_output *out)
{
	unsigned int i;
	u16 hide = 0;

	for (i = 0; i < out->controller.count; i++)
		hide |= lcd204_encode_release(&out->parts[i].encoder);
	out->controller.bus->selected = BIT(i) - 1;
	return hide;
}

/* Returns -EIO if a line cannot be driven, and -ENXIO if the panel does not answer. */
int lcd204_output_send(struct lcd204_output *out, const struct lcd204_picture *picture,
		       enum lcd204_need need)
{
	struct lcd204_controller *ctl = &out->controller;
	bool answers = true;
	unsigned int i;
	u16 hide;

	if (need == LCD204_NEED_INIT)
		lcd204_controller_start(ctl, picture->frame[0].control & LCD204_CONTROL_DISPLAY);
	else if (need == LCD204_NEED_REPAIR)
		lcd204_controller_repair(ctl, release_cursor(out));
	if (need != LCD204_NEED_NOTHING) {
		for (i = 0; i < out->controller.count; i++)
			lcd204_frame_forget(&out->parts[i].encoder.glass);
		out->repairs++;
	}

	if (!send_difference(out, picture))
		return 0;
	out->frames++;

	if (ctl->read_back) {
		hide = release_cursor(out);
		lcd204_bus_send(ctl->bus, &hide, !!hide);
		answers = lcd204_controller_answers(ctl);
		send_difference(out, picture);
	}

	ctl->bus->selected = BIT(out->controller.count) - 1;
	if (ctl->bus->error || lcd204_bus_finish(ctl->bus))
		return -EIO;
	return answers ? 0 : -ENXIO;
}
