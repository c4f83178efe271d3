/* SPDX-License-Identifier: GPL-2.0-only */
/* The ansi dialect: what its controls and sequences mean. */
#ifndef LCD204_ANSI_H
#define LCD204_ANSI_H

#include <linux/types.h>

#include "decode.h"
#include "escape.h"
#include "screen.h"
#include "text.h"

/**
 * struct lcd204_ansi - one writer's state in the ansi dialect
 * @hold: if not NULL, is called where a synchronized update begins or ends
 * @set_cover: if not NULL, is called where the writer asks for a blank cover or gives its
 *	       cover up. It sets @cover, and returns 0 or a negative error.
 * @cover: the screen of its own that the writer draws on, or NULL
 * @decoder: turns the writer's bytes into code points
 * @escape: finds the controls and sequences among those
 * @text: places the rest on the screen
 * @sets_margins: CSI s is now a request for side margins, which is ignored
 * @has_set_region: the writer has sent the sequence that sets the scroll region
 * @is_curses: the writer is curses with another terminal's TERM; see modes.c
 */
struct lcd204_ansi {
	void (*hold)(struct lcd204_ansi *ansi, bool on);
	int (*set_cover)(struct lcd204_ansi *ansi, bool on);
	struct lcd204_screen *cover;
	struct lcd204_decoder decoder;
	struct lcd204_escape escape;
	struct lcd204_text text;
	bool sets_margins;
	bool has_set_region;
	bool is_curses;
};

/* If the writer cannot have the cover that it asks for, this stops there and returns why. */
int lcd204_ansi_feed(struct lcd204_ansi *ansi, struct lcd204_screen *shared,
		     const u8 *bytes, size_t count);

/* The input has ended. Return whether that put anything on the screen. */
bool lcd204_ansi_finish(struct lcd204_ansi *ansi, struct lcd204_screen *shared);

/* modes.c. Reset the modes that belong to the writer, and not to the screen. */
void lcd204_modes_reset(struct lcd204_ansi *ansi);

/* Each acts on the sequence in @ansi that @final has just ended, if that sets a mode. */
void lcd204_modes_esc(struct lcd204_ansi *ansi, u32 final);
void lcd204_modes_csi(struct lcd204_ansi *ansi, struct lcd204_screen *screen, u32 final);

/* osc.c. Act on the command that has just ended. Returns 0, or the error of set_cover(). */
int lcd204_osc(struct lcd204_ansi *ansi, struct lcd204_screen *shared);

#endif
