/* SPDX-License-Identifier: GPL-2.0-only */
/* Decoding and encoding UTF-8, by the driver's rules and not the locale's. */
#ifndef UNICODE_H
#define UNICODE_H

#define UTF8_SIZE	5
#define BYTE_ORDER_MARK	0xfeff

/* Take one character from a string. A byte that is not UTF-8 is Windows-1252. */
unsigned int utf8_next(const char **text);

/* Encode @ch as a string in @bytes, and return @bytes. */
char *utf8_encode(char bytes[UTF8_SIZE], unsigned int ch);

#endif
