// SPDX-License-Identifier: GPL-2.0-only
/* Bytes to characters and back. */
#include "unicode.h"

/* Bytes 0x80 to 0x9f. The five that have no character stay C1 controls. */
static const unsigned short windows_1252[32] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

/* The least character that needs 1, 2 or 3 bytes after the first. */
static const unsigned int least[] = { 0, 0x80, 0x800, 0x10000 };

unsigned int utf8_next(const char **text)
{
	const unsigned char *bytes = (const unsigned char *)(*text)++;
	unsigned int lead = bytes[0], ch;
	int more, i;

	if (lead >= 0x80 && lead < 0xa0)
		return windows_1252[lead - 0x80];
	if (lead < 0xc0 || lead >= 0xf8)
		return lead;

	more = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
	ch = lead & (0x3f >> more);
	for (i = 1; i <= more && (bytes[i] & 0xc0) == 0x80; i++)
		ch = ch << 6 | (bytes[i] & 0x3f);
	if (i <= more || ch < least[more] || ch > 0x10ffff || (ch >= 0xd800 && ch < 0xe000))
		return lead;
	*text += more;
	return ch;
}

char *utf8_encode(char bytes[UTF8_SIZE], unsigned int ch)
{
	static const unsigned char leads[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (ch >= least[1]) + (ch >= least[2]) + (ch >= least[3]);

	bytes[more + 1] = '\0';
	for (int i = more; i > 0; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = leads[more] | ch;
	return bytes;
}
