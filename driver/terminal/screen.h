/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen is the cells, cursor and modes in memory. The glass shows a copy of it. */
#ifndef LCD204_SCREEN_H
#define LCD204_SCREEN_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../font/charset.h"

#define LCD204_MAX_CELLS	160
#define LCD204_MAX_ROWS		4
#define LCD204_MAX_COLS		80
#define LCD204_MAX_JOINED	2

/* The display shift comes full circle after this many steps. */
#define LCD204_SHIFTS		80

/* An own glyph is one that a user has defined. Number N is the character LCD204_OWN_BASE + N. */
#define LCD204_OWN_BASE		0xe000
#define LCD204_OWN_GLYPHS	64

/* This many other characters can have an own glyph too, which is then called named. */
#define LCD204_NAMED_GLYPHS	32

/*
 * A raw code goes to the controller untranslated. A cell has raw code N as
 * LCD204_RAW_BASE + N, which is past the end of Unicode. Codes 0 to 15 show own glyph N % 8.
 */
#define LCD204_RAW_BASE		0x110000

/* An event asks the screen's owner for something that the screen cannot do itself. */
#define LCD204_EVENT_BELL	BIT(0)
#define LCD204_EVENT_REPAIR	BIT(1)
#define LCD204_EVENT_LIGHT_ON	BIT(2)
#define LCD204_EVENT_LIGHT_OFF	BIT(3)	/* This is never set together with LIGHT_ON. */
#define LCD204_EVENT_LIGHT_TIMED BIT(4)	/* Turn the light on for a few seconds. */
#define LCD204_EVENT_CLEARED	BIT(5)	/* Every cell has been erased at once. */

/**
 * struct lcd204_cell - one character position
 * @ch: the character; a space if the cell is blank
 * @joined: code points that joined @ch and did not compose with it, or 0
 */
struct lcd204_cell {
	u32 ch;
	u32 joined[LCD204_MAX_JOINED];
};

/* A saved cursor. Its members are those of struct lcd204_screen. */
struct lcd204_saved {
	u8 row;
	u8 col;
	bool past_end;
	bool hidden;
};

/**
 * struct lcd204_screen - what the display should show
 * @rows: height
 * @cols: width
 * @cells: row after row, @cols to a row, in memory that the screen's owner provides
 * @row: the cursor's row, counted from 0
 * @col: the cursor's column, counted from 0
 * @cursor: show the underline cursor
 * @blink: show the blinking block
 * @display: false hides everything
 * @shift: how far the view is moved left along the controller's lines, modulo LCD204_SHIFTS
 * @own: the dots of the numbered own glyphs
 * @own_defined: bit N is set once own glyph N has been defined
 * @named: the named own glyphs, newest first; unused entries are 0
 * @events: LCD204_EVENT_* raised since the owner last cleared them
 * @brightness: the percentage that a writer has asked for along with those events, or 0
 * @top: the first row of the scroll region
 * @bottom: the last row of the scroll region
 * @wrap: text goes on in the next row
 * @blink_mode: the cursor blinks whenever it is shown
 * @past_end: the last column has been written, and the cursor is still on it
 * @hidden: the cursor is on the hidden row below @bottom; @row is then @bottom
 * @saved: the saved cursor
 * @tab_stops: a bitmap of the columns that have a tab stop
 * @last: the index of the cell written last
 * @stamp: changes when @last may no longer be the character before the cursor
 */
struct lcd204_screen {
	u8 rows;
	u8 cols;
	struct lcd204_cell *cells;
	u8 row;
	u8 col;
	bool cursor;
	bool blink;
	bool display;
	u8 shift;
	u8 own[LCD204_OWN_GLYPHS][LCD204_GLYPH_ROWS];
	u64 own_defined;
	u64 named[LCD204_NAMED_GLYPHS];
	unsigned int events;
	u8 brightness;
	u8 top;
	u8 bottom;
	bool wrap;
	bool blink_mode;
	bool past_end;
	bool hidden;
	struct lcd204_saved saved;
	u8 tab_stops[LCD204_MAX_COLS / 8];
	u8 last;
	u32 stamp;
};

void lcd204_screen_init(struct lcd204_screen *screen, struct lcd204_cell *cells,
			unsigned int rows, unsigned int cols);

/* Make @cover a blank screen that has the size and the own glyphs of @shared. */
void lcd204_screen_init_cover(struct lcd204_screen *cover, struct lcd204_cell *cells,
			      const struct lcd204_screen *shared);

/* Return how many cells there are up to the last one that is not blank. */
unsigned int lcd204_screen_reach(const struct lcd204_screen *screen);

/* Raise the event that turns the backlight on or off. */
void lcd204_screen_light(struct lcd204_screen *screen, bool on);

/* Hand the events of @cover, which may be NULL, on to @shared, where the owner looks for them. */
void lcd204_screen_pass_events(struct lcd204_screen *cover, struct lcd204_screen *shared);

/* Reset the modes that only one dialect can undo. The text and the cursor stay. */
void lcd204_screen_reset_modes(struct lcd204_screen *screen);

/* Blank the screen, home the cursor and reset every mode. The own glyphs stay. */
void lcd204_screen_reset(struct lcd204_screen *screen);

/* Put the cursor on a visible cell. */
void lcd204_screen_move(struct lcd204_screen *screen, unsigned int row, unsigned int col);

/*
 * These take cells by index, and spans from @start up to but not including @end.
 * What is pushed out of a span is lost, and blanks fill the gap.
 */
void lcd204_screen_erase(struct lcd204_screen *screen, unsigned int start, unsigned int end);
void lcd204_screen_insert(struct lcd204_screen *screen, unsigned int start, unsigned int end,
			  unsigned int count);
void lcd204_screen_delete(struct lcd204_screen *screen, unsigned int start, unsigned int end,
			  unsigned int count);

/* Give the character @ch, which is not 0, an own glyph. If @rows is NULL, take that away. */
void lcd204_screen_define(struct lcd204_screen *screen, u32 ch, const u8 *rows);

/*
 * Return whether @ch has an own glyph, and put its dots in @rows. For a numbered glyph
 * that is not defined, @rows is made blank.
 */
bool lcd204_screen_glyph(const struct lcd204_screen *screen, u32 ch, u8 rows[LCD204_GLYPH_ROWS]);

/* This quick test spares most cells a call of lcd204_screen_glyph(). */
static inline bool lcd204_screen_may_have_glyph(const struct lcd204_screen *screen, u32 ch)
{
	return screen->named[0] || ch - LCD204_OWN_BASE < LCD204_OWN_GLYPHS;
}

static inline unsigned int lcd204_screen_index(const struct lcd204_screen *screen,
					       unsigned int row, unsigned int col)
{
	return row * screen->cols + col;
}

static inline void lcd204_screen_put(struct lcd204_screen *screen, unsigned int index, u32 ch)
{
	screen->cells[index] = (struct lcd204_cell){ .ch = ch };
	screen->last = index;
	screen->stamp++;
}

#endif
