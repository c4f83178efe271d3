// SPDX-License-Identifier: GPL-2.0-only
/* The parser hands an open file's bytes to the dialect that is in force. */
#include "parser.h"

static void use_dialect(struct lcd204_parser *parser, enum lcd204_dialect dialect)
{
	if (parser->dialect != dialect)
		*parser = (struct lcd204_parser){
			.dialect = dialect,
			.ansi.hold = parser->ansi.hold,
			.ansi.set_cover = parser->ansi.set_cover,
			.ansi.cover = parser->ansi.cover,
		};
}

int lcd204_parser_feed(struct lcd204_parser *parser, struct lcd204_screen *shared,
		       enum lcd204_dialect dialect, const u8 *bytes, size_t count)
{
	int ret = 0;

	use_dialect(parser, dialect);
	if (dialect == LCD204_DIALECT_CHARLCD)
		lcd204_charlcd_feed(&parser->charlcd, parser->ansi.cover ?: shared, bytes, count);
	else
		ret = lcd204_ansi_feed(&parser->ansi, shared, bytes, count);
	lcd204_screen_pass_events(parser->ansi.cover, shared);
	return ret;
}

bool lcd204_parser_finish(struct lcd204_parser *parser, struct lcd204_screen *shared,
			  enum lcd204_dialect dialect)
{
	use_dialect(parser, dialect);
	return dialect == LCD204_DIALECT_ANSI && lcd204_ansi_finish(&parser->ansi, shared);
}
