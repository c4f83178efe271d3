/* SPDX-License-Identifier: GPL-2.0-only */
/* Decoding and encoding UTF-8, by the driver's rules and not the locale's. */
#ifndef UNICODE_H
#define UNICODE_H

#include <stddef.h>

#define UTF8_SIZE	5
#define BYTE_ORDER_MARK	0xfeff

/* Take one character from a string. A byte that is not UTF-8 is Windows-1252. */
unsigned int utf8_next(const char **text);

/* Encode @ch as a string in @bytes, and return @bytes. */
char *utf8_encode(char bytes[UTF8_SIZE], unsigned int ch);

/* This is @ch as a string that lasts to the end of the block. */
#define UTF8(ch)	utf8_encode((char[UTF8_SIZE]) { 0 }, ch)

/* Returns the first character of @text, and sets its @length; or 0 if that is not UTF-8. */
unsigned int utf8_decode(const char *text, size_t *length);

/*
 * Decode a file, however an editor saved it, and return the number of @chars, which is at most
 * @length. Byte-order marks are dropped, and every kind of line ending becomes '\n'.
 */
size_t unicode_decode(unsigned int *chars, const char *bytes, size_t length);

#endif
