// SPDX-License-Identifier: GPL-2.0-only
/* Decoding and encoding UTF-8, with the driver's code. */
#include <string.h>

#include "../../driver/terminal/decode.h"
#include "../../driver/terminal/utf8.h"
#include "unicode.h"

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

unsigned int utf8_decode(const char *text, size_t *length)
{
	const char *rest = text;
	unsigned int ch = utf8_next(&rest);

	*length = rest - text;
	return strlen(UTF8(ch)) == *length ? ch : 0;
}

size_t unicode_decode(unsigned int *chars, const char *bytes, size_t length)
{
	struct lcd204_decoder decoder = {};
	unsigned int before = 0;
	size_t count = 0;

	for (size_t at = 0; at <= length; at++) {
		struct lcd204_decoded out = {};

		if (at < length)
			lcd204_decode(&decoder, bytes[at], &out);
		else
			lcd204_decode_finish(&decoder, &out);
		for (unsigned int i = 0; i < out.count; before = out.ch[i++])
			if (out.ch[i] != BYTE_ORDER_MARK && (out.ch[i] != '\n' || before != '\r'))
				chars[count++] = out.ch[i] == '\r' ? '\n' : out.ch[i];
	}
	return count;
}
