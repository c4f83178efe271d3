// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sequences of the ansi dialect that set modes. People seldom change TERM, so
 * these include the ones that xterm, the Linux console, screen and tmux have.
 */
#include "ansi.h"
#include "terminal.h"

/* A sequence or mode is known by its marker, together with its final byte or its number. */
#define MARKED(marker, value)	((marker) << 16 | (value))

#define MODE_INSERT		4
#define MODE_STEADY_CURSOR	34
#define MODE_REVERSE_SCREEN	MARKED('?', 5)
#define MODE_WRAP		MARKED('?', 7)
#define MODE_BLINK		MARKED('?', 12)
#define MODE_CURSOR		MARKED('?', 25)
#define MODE_SIDE_MARGINS	MARKED('?', 69)
#define MODE_ALTERNATE_SCREEN	MARKED('?', 1049)
#define MODE_SYNC		MARKED('?', 2026)

#define SGR_RESET		0
#define SGR_CONCEAL		8
#define SGR_REVEAL		28
#define SGR_FOREGROUND		38
#define SGR_BACKGROUND		48
#define SGR_UNDERLINE_COLOUR	58
#define SGR_COLOUR_IS_RGB	2

#define PRINTER_OFF		4
#define PRINTER_ON		5

/* The Linux console gives the cursor's size in these bits. A larger one than this is a block. */
#define CURSOR_SIZE		GENMASK(3, 0)
#define CURSOR_UNDERLINE	2

void lcd204_modes_reset(struct lcd204_ansi *ansi)
{
	ansi->text.modes = 0;
	ansi->sets_margins = false;
	ansi->has_set_region = false;
	ansi->is_curses = false;
}

static void set_text_mode(struct lcd204_ansi *ansi, u8 mode, bool on)
{
	ansi->text.modes = on ? ansi->text.modes | mode : ansi->text.modes & ~mode;
}

static void set_mode(struct lcd204_ansi *ansi, struct lcd204_screen *screen, u32 mode, bool on)
{
	switch (mode) {
	case MODE_INSERT:
		set_text_mode(ansi, LCD204_TEXT_INSERT, on);
		/*
		 * With another terminal in TERM, curses scrolls by a newline on the
		 * bottom row, so it must not get the hidden row. Curses can be told by how
		 * it starts: it sets the scroll region, and then turns insert mode off.
		 */
		ansi->is_curses |= ansi->has_set_region && !on;
		break;
	case MODE_STEADY_CURSOR:
		screen->blink_mode = !on;
		break;
	case MODE_REVERSE_SCREEN:
		/* Programs set this for a moment, as a visual bell. */
		screen->events |= on ? LCD204_EVENT_BELL : 0;
		break;
	case MODE_WRAP:
		screen->wrap = on;
		screen->past_end = screen->past_end && on;
		break;
	case MODE_BLINK:
		screen->blink_mode = on;
		break;
	case MODE_CURSOR:
		screen->cursor = on;
		break;
	case MODE_SIDE_MARGINS:
		ansi->sets_margins = on;
		break;
	case MODE_ALTERNATE_SCREEN:
		/* A program starts on a blank page. Its last page stays, to be read. */
		if (on)
			lcd204_term_erase_display(screen, LCD204_WHOLE);
		break;
	case MODE_SYNC:
		if (ansi->hold)
			ansi->hold(ansi, on);
		break;
	}
}

/* Of all that SGR can ask for, these displays can show only concealed text. */
static void set_rendition(struct lcd204_ansi *ansi)
{
	const u16 *params = ansi->escape.params;
	unsigned int count = ansi->escape.count ?: 1, i;

	for (i = 0; i < count; i++) {
		switch (params[i]) {
		case SGR_RESET:
		case SGR_CONCEAL:
		case SGR_REVEAL:
			set_text_mode(ansi, LCD204_TEXT_CONCEAL, params[i] == SGR_CONCEAL);
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
		case SGR_UNDERLINE_COLOUR:
			/* The colour follows: its form, and then three values or one. */
			if (++i < count)
				i += params[i] == SGR_COLOUR_IS_RGB ? 3 : 1;
			break;
		}
	}
}

/* SCS makes character set G0 or G1 the line drawing set. Any other set is taken for ASCII. */
void lcd204_modes_esc(struct lcd204_ansi *ansi, u32 final)
{
	if (ansi->escape.marker == '(')
		set_text_mode(ansi, LCD204_TEXT_G0_LINES, final == '0');
	else if (ansi->escape.marker == ')')
		set_text_mode(ansi, LCD204_TEXT_G1_LINES, final == '0');
}

void lcd204_modes_csi(struct lcd204_ansi *ansi, struct lcd204_screen *screen, u32 final)
{
	const struct lcd204_escape *escape = &ansi->escape;
	unsigned int first = escape->params[0], i;

	switch (MARKED(escape->marker, final)) {
	case 'h':		/* SM */
	case 'l':		/* RM */
	case MARKED('?', 'h'):	/* DECSET */
	case MARKED('?', 'l'):	/* DECRST */
		for (i = 0; i < escape->count; i++)
			set_mode(ansi, screen, MARKED(escape->marker, escape->params[i]),
				 final == 'h');
		break;
	case 'i':		/* MC */
		if (first == PRINTER_ON || first == PRINTER_OFF)
			set_text_mode(ansi, LCD204_TEXT_PRINTER, first == PRINTER_ON);
		break;
	case 'm':		/* SGR */
		set_rendition(ansi);
		break;
	case MARKED('!', 'p'):	/* DECSTR */
		lcd204_screen_reset_modes(screen);
		lcd204_modes_reset(ansi);
		break;
	case MARKED(' ', 'q'):	/* DECSCUSR, whose odd styles blink */
		screen->blink_mode = first % 2;
		break;
	case MARKED('?', 'c'):	/* the Linux console's cursor */
		screen->blink_mode = (first & CURSOR_SIZE) > CURSOR_UNDERLINE;
		break;
	}
	/* The controller would show its blinking block even without the cursor. */
	screen->blink = screen->cursor && screen->blink_mode;
}
