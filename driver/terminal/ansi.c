// SPDX-License-Identifier: GPL-2.0-only
/* The ansi dialect: what its controls and sequences mean. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "ansi.h"
#include "terminal.h"

#define SO	0x0e
#define SI	0x0f

#define TBC_HERE	0
#define TBC_ALL		3

static void do_control(struct lcd204_ansi *ansi, struct lcd204_screen *screen, u32 ch)
{
	switch (ch) {
	case '\a':
		screen->events |= LCD204_EVENT_BELL;
		break;
	case '\b':
		lcd204_term_column(screen, screen->col - 1);
		break;
	case '\t':
		lcd204_term_tab(screen, 1);
		break;
	case '\n':
		lcd204_term_newline(screen);
		if (ansi->is_curses)
			lcd204_term_reveal_hidden_row(screen);
		break;
	case '\f':
		lcd204_term_erase_display(screen, LCD204_WHOLE);
		lcd204_screen_move(screen, 0, 0);
		break;
	case '\r':
		lcd204_term_column(screen, 0);
		break;
	case SO:
		ansi->text.modes |= LCD204_TEXT_USE_G1;
		break;
	case SI:
		ansi->text.modes &= ~LCD204_TEXT_USE_G1;
		break;
	}
}

static void do_esc(struct lcd204_ansi *ansi, struct lcd204_screen *screen, u32 final)
{
	switch (final) {
	case '7':	/* DECSC */
		lcd204_term_save(screen);
		break;
	case '8':	/* DECRC */
		lcd204_term_restore(screen);
		break;
	case 'E':	/* NEL */
		lcd204_term_column(screen, 0);
		fallthrough;
	case 'D':	/* IND */
		lcd204_term_index(screen);
		break;
	case 'H':	/* HTS */
		lcd204_term_set_tab_stop(screen, true);
		break;
	case 'M':	/* RI */
		lcd204_term_reverse_index(screen);
		break;
	case 'c':	/* RIS */
		lcd204_screen_reset(screen);
		screen->events |= LCD204_EVENT_REPAIR;
		ansi->text = (struct lcd204_text){};
		lcd204_modes_reset(ansi);
		break;
	case 'g':	/* the visual bell of screen and tmux */
		screen->events |= LCD204_EVENT_BELL;
		break;
	case 'l':	/* xterm's memory lock: the rows above the cursor do not scroll */
		screen->top = min(screen->row, screen->bottom);
		break;
	case 'm':	/* xterm's memory unlock */
		screen->top = 0;
		break;
	}
}

static void do_csi(struct lcd204_ansi *ansi, struct lcd204_screen *screen, u32 final)
{
	const u16 *params = ansi->escape.params;
	int n = params[0] ?: 1;

	switch (final) {
	case 'F':	/* CPL */
		lcd204_term_column(screen, 0);
		fallthrough;
	case 'A':	/* CUU */
		lcd204_term_up(screen, n);
		break;
	case 'E':	/* CNL */
		lcd204_term_column(screen, 0);
		fallthrough;
	case 'B':	/* CUD */
		lcd204_term_down(screen, n);
		break;
	case 'C':	/* CUF */
		lcd204_term_column(screen, screen->col + n);
		break;
	case 'D':	/* CUB */
		lcd204_term_column(screen, screen->col - n);
		break;
	case 'G':	/* CHA */
		lcd204_term_column(screen, n - 1);
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		lcd204_screen_move(screen, n - 1, (params[1] ?: 1) - 1);
		break;
	case 'd':	/* VPA */
		lcd204_screen_move(screen, n - 1, screen->col);
		break;
	case 'I':	/* CHT */
		lcd204_term_tab(screen, n);
		break;
	case 'Z':	/* CBT */
		lcd204_term_tab(screen, -n);
		break;
	case 'g':	/* TBC */
		if (params[0] == TBC_HERE)
			lcd204_term_set_tab_stop(screen, false);
		else if (params[0] == TBC_ALL)
			memset(screen->tab_stops, 0, sizeof(screen->tab_stops));
		break;
	case 'b':	/* REP */
		lcd204_text_repeat(&ansi->text, screen, n);
		break;
	case 'J':	/* ED */
		if (params[0] <= LCD204_WHOLE)
			lcd204_term_erase_display(screen, params[0]);
		break;
	case 'K':	/* EL */
		if (params[0] <= LCD204_WHOLE)
			lcd204_term_erase_line(screen, params[0]);
		break;
	case 'X':	/* ECH */
		lcd204_term_erase_chars(screen, n);
		break;
	case '@':	/* ICH */
		lcd204_term_shift_chars(screen, n);
		break;
	case 'P':	/* DCH */
		lcd204_term_shift_chars(screen, -n);
		break;
	case 'L':	/* IL */
		lcd204_term_shift_lines(screen, n);
		break;
	case 'M':	/* DL */
		lcd204_term_shift_lines(screen, -n);
		break;
	case 'S':	/* SU */
		lcd204_term_scroll(screen, -n);
		break;
	case 'T':	/* SD */
		lcd204_term_scroll(screen, n);
		break;
	case 'r':	/* DECSTBM */
		lcd204_term_set_region(screen, n - 1, (params[1] ?: screen->rows) - 1);
		ansi->has_set_region = true;
		break;
	case 's':	/* SCOSC */
		if (!ansi->sets_margins)
			lcd204_term_save(screen);
		break;
	case 'u':	/* SCORC */
		lcd204_term_restore(screen);
		break;
	default:
		lcd204_modes_csi(ansi, screen, final);
	}
}

/* Act on the code points in @decoded. Return how many of them were text, or an error. */
static int interpret(struct lcd204_ansi *ansi, struct lcd204_screen *shared,
		     const struct lcd204_decoded *decoded)
{
	struct lcd204_escape *escape = &ansi->escape;
	int shown = 0, ret;
	unsigned int i;

	for (i = 0; i < decoded->count; i++) {
		struct lcd204_screen *screen = ansi->cover ?: shared;
		u32 ch = decoded->ch[i];
		enum lcd204_token token = lcd204_escape_next(escape, ch, decoded->size[i]);

		/* All that is meant for a printer is dropped, up to the MC that ends it. */
		if (ansi->text.modes & LCD204_TEXT_PRINTER &&
		    !(token == LCD204_TOKEN_CSI && ch == 'i'))
			continue;

		switch (token) {
		case LCD204_TOKEN_NONE:
			break;
		case LCD204_TOKEN_TEXT:
			lcd204_text_put(&ansi->text, screen, ch);
			shown++;
			break;
		case LCD204_TOKEN_CONTROL:
			do_control(ansi, screen, ch);
			break;
		case LCD204_TOKEN_ESC:
			if (escape->marker)
				lcd204_modes_esc(ansi, ch);
			else
				do_esc(ansi, screen, ch);
			break;
		case LCD204_TOKEN_CSI:
			if (escape->marker)
				lcd204_modes_csi(ansi, screen, ch);
			else
				do_csi(ansi, screen, ch);
			break;
		case LCD204_TOKEN_OSC:
			ret = lcd204_osc(ansi, shared);
			if (ret)
				return ret;
			break;
		}
	}
	return shown;
}

int lcd204_ansi_feed(struct lcd204_ansi *ansi, struct lcd204_screen *shared,
		     const u8 *bytes, size_t count)
{
	struct lcd204_decoded decoded;
	size_t i;
	int ret;

	for (i = 0; i < count; i++) {
		/* Plain ASCII text is by far the commonest input, so it takes a short cut. */
		if (bytes[i] >= ' ' && bytes[i] <= '~' && ansi->escape.state == LCD204_IN_TEXT &&
		    lcd204_decoder_idle(&ansi->decoder) && !ansi->text.modes) {
			lcd204_text_fill_cell(&ansi->text, ansi->cover ?: shared, bytes[i]);
			continue;
		}
		lcd204_decode(&ansi->decoder, bytes[i], &decoded);
		ret = interpret(ansi, shared, &decoded);
		if (ret < 0)
			return ret;
	}
	return 0;
}

bool lcd204_ansi_finish(struct lcd204_ansi *ansi, struct lcd204_screen *shared)
{
	struct lcd204_decoded decoded;

	lcd204_decode_finish(&ansi->decoder, &decoded);
	return interpret(ansi, shared, &decoded) > 0;
}
