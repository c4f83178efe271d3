/* SPDX-License-Identifier: GPL-2.0-only */
/* A parser turns bytes into changes of the screen. Each open file has a parser of its own. */
#ifndef LCD204_PARSER_H
#define LCD204_PARSER_H

#include <linux/types.h>

#include "ansi.h"
#include "screen.h"

enum lcd204_dialect {
	LCD204_DIALECT_ANSI,
	LCD204_DIALECT_CHARLCD,
	LCD204_DIALECT_COUNT
};

#define LCD204_CHARLCD_MAX	24

/**
 * struct lcd204_charlcd - one writer's state in the charlcd dialect, which starts zeroed
 * @escaped: an ESC has begun a sequence
 * @length: the number of bytes after that ESC
 * @text: those bytes, as a string
 */
struct lcd204_charlcd {
	bool escaped;
	u8 length;
	char text[LCD204_CHARLCD_MAX + 1];
};

void lcd204_charlcd_feed(struct lcd204_charlcd *charlcd, struct lcd204_screen *screen,
			 const u8 *bytes, size_t count);

/* A file that has just been opened has a zeroed parser. */
struct lcd204_parser {
	enum lcd204_dialect dialect;
	struct lcd204_ansi ansi;
	struct lcd204_charlcd charlcd;
};

/*
 * The bytes change the writer's cover if it has one, and otherwise @shared, which gets the
 * events either way. If @dialect is not that of the last call, the parser first forgets all
 * its state but the cover. Returns what lcd204_ansi_feed() does.
 */
int lcd204_parser_feed(struct lcd204_parser *parser, struct lcd204_screen *shared,
		       enum lcd204_dialect dialect, const u8 *bytes, size_t count);

/* The input has ended. Return whether that put anything on the screen. */
bool lcd204_parser_finish(struct lcd204_parser *parser, struct lcd204_screen *shared,
			  enum lcd204_dialect dialect);

#endif
