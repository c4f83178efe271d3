/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight, as alert and pages share it. */
#ifndef LIGHT_H
#define LIGHT_H

#include "display.h"

/* Returns whether the display has a light, and it is switched off or dimmed to nothing. */
bool light_is_dark(const struct display *display);

/* Add the sequence that switches the light. It keeps the brightness, unless that is 0. */
void light_add(struct message *message, const struct display *display, bool on);

/*
 * An alert claims the light until it ends. Meanwhile pages puts off switching it, or the alert
 * would put back a state that is out of date.
 */
void light_claim(const struct display *display);
bool light_is_claimed(const struct display *display);

#endif
