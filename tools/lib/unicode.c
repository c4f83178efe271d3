// SPDX-License-Identifier: GPL-2.0-only
/* Decoding and encoding UTF-8, with the driver's code. */
#include "decode.h"
#include "unicode.h"
#include "utf8.h"

unsigned int utf8_next(const char **text)
{
	struct lcd204_decoder decoder = { .encoding = LCD204_UTF8 };
	struct lcd204_decoded out = {};

	/* The string's terminator ends any character that is unfinished. */
	for (const char *at = *text; !out.count; at++)
		lcd204_decode(&decoder, *at, &out);
	*text += out.size[0];
	return out.ch[0];
}

char *utf8_encode(char bytes[UTF8_SIZE], unsigned int ch)
{
	*lcd204_put_utf8(bytes, ch) = '\0';
	return bytes;
}
