// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: generate FONT_DIRECTORY UNICODE_DIRECTORY
 *
 * Check the sources and print driver/font/charset_tables.h.
 */
#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "../lib/unicode.h"
#include "source.h"

#define TAB		8
#define LINE_WIDTH	100
#define MAX_STEPS	8
#define MIN_ASCENDING	6

/* The driver writes these without a look-up: as the blank cell, and as stand-ins. */
#define ROM_PUNCTUATION	" ?.:'"

/* As in charset_layout.h. */
#define SURROGATES		0xd800
#define PICTOGRAPHS		0x1f300
#define PICTOGRAPH_COUNT	0x800
#define MAX_INDEX		0xfff

static unsigned int column;

/* The driver follows look-alikes, plain forms and stand-ins, and trusts that they end. */
static void check_chain(unsigned int start, unsigned int ch, unsigned int steps)
{
	if (!ch)
		return;
	if (steps > MAX_STEPS)
		errx(1, "the stand-ins of %s do not end", UTF8(start));
	check_chain(start, source.alike[ch], steps + 1);
	check_chain(start, source.plain[ch], steps + 1);
	check_chain(start, source.stand_in[ch], steps + 1);
}

static void check_links(unsigned int ch)
{
	if (source.alike[ch] && source.drawn[ch])
		errx(1, "%s has both a glyph and a look-alike", UTF8(ch));
	check_chain(ch, ch, 0);
}

static void check_distinct(unsigned int ch)
{
	for (unsigned int other = 0; other < ch; other++)
		if (source.drawn[other] &&
		    !memcmp(source.rows[ch], source.rows[other], GLYPH_ROWS))
			errx(1, "%s and %s have the same dots: redraw one, or declare them alike",
			     UTF8(other), UTF8(ch));
}

static void begin(const char *type, const char *name, const char *suffix)
{
	printf("\nstatic const %s %s%s = {", type, name, suffix);
	column = LINE_WIDTH;
}

static void item(const char *format, ...)
{
	char text[LINE_WIDTH];
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	if (column + length + 2 > LINE_WIDTH) {
		printf("\n\t%s,", text);
		column = TAB + length + 1;
	} else {
		column += printf(" %s,", text);
	}
}

static void end(void)
{
	puts("\n};");
}

/* The entry after the last run starts beyond every character. */
static void end_runs(unsigned int index)
{
	if (index > MAX_INDEX)
		errx(1, "a table has %u values, and struct lcd204_run cannot count so far", index);
	item("{ 0x%x, %u, 0, 0 }", CHARS, index);
	end();
}

/*
 * Print NAME_runs, the set of the characters that have an entry in @table. If that
 * is a ROM's codes, @chars says which character each code belongs to.
 */
static void print_runs(const char *name, const uint32_t *table, const uint16_t *chars)
{
	bool was_borrowed = false;
	unsigned int index = 0;

	begin("struct lcd204_run", name, "_runs[]");
	for (unsigned int ch = 1; ch < CHARS; ch++) {
		bool borrowed = chars && chars[table[ch]] != ch;

		if (table[ch] && (!table[ch - 1] || borrowed != was_borrowed))
			item("{ 0x%04x, %u, 0, %d }", ch, index, borrowed);
		index += !!table[ch];
		was_borrowed = borrowed;
	}
	end_runs(index);
}

static void print_codes(const char *name, const uint32_t *table, const uint16_t *chars)
{
	print_runs(name, table, chars);
	begin("u8", name, "[]");
	for (unsigned int ch = 0; ch < CHARS; ch++)
		if (table[ch])
			item("0x%02x", table[ch]);
	end();
}

static uint16_t map_value(unsigned int ch)
{
	if (ch - PICTOGRAPHS < PICTOGRAPH_COUNT)
		return ch - PICTOGRAPHS + SURROGATES;
	if (ch > UINT16_MAX)
		errx(1, "nothing can map to %s: it is beyond U+FFFF, and no pictograph", UTF8(ch));
	return ch;
}

/* For how many characters from @ch on the values count upwards, if that saves space; or 0. */
static unsigned int ascending(const uint32_t *table, unsigned int ch)
{
	unsigned int length = 1;

	while (table[ch] && ch + length < CHARS && table[ch + length] == table[ch] + length)
		length++;
	return length < MIN_ASCENDING ? 0 : length;
}

static void print_map(const char *name, const uint32_t *table)
{
	static uint16_t values[CHARS];
	unsigned int count = 0, next = 0;

	begin("struct lcd204_run", name, "_runs[]");
	for (unsigned int ch = 1; ch < CHARS; ch++) {
		unsigned int length = ascending(table, ch);

		if (length) {
			item("{ 0x%04x, %u, 1, 0 }", ch, count);
			values[count++] = map_value(table[ch]);
			ch += length - 1;
			values[count++] = map_value(table[ch]);
			next = 0;
		} else if (table[ch]) {
			/* A gap of one or two takes no more space than a new run. */
			if (!next || ch - next > 2)
				item("{ 0x%04x, %u, 0, 0 }", next = ch, count);
			while (next <= ch)
				values[count++] = map_value(table[next++]);
		}
	}
	end_runs(count);

	begin("u16", name, "[]");
	for (unsigned int i = 0; i < count; i++)
		item("0x%04x", values[i]);
	end();
}

static void print_rom(const struct source_rom *rom)
{
	char name[32];

	snprintf(name, sizeof(name), "rom_%s_codes", rom->name);
	print_codes(name, rom->code, rom->chars);
	snprintf(name, sizeof(name), "rom_%s_near", rom->name);
	print_codes(name, rom->near, NULL);
}

/* Print the element of roms[] for the ROM called @name, which has the tables of @rom. */
static void print_rom_entry(const char *name, const struct source_rom *rom)
{
	for (const char *ch = ROM_PUNCTUATION; *ch; ch++)
		if (rom->code[(int)*ch] != (uint32_t)*ch)
			errx(1, "the driver expects '%c' at its ASCII code, and ROM %s differs",
			     *ch, name);

	fputs("\t[LCD204_ROM_", stdout);
	while (*name)
		putchar(toupper(*name++));
	printf("] = {\n\t\tLCD204_SET(rom_%s_codes), rom_%s_codes,\n", rom->name, rom->name);
	printf("\t\tLCD204_SET(rom_%s_near), rom_%s_near,\n\t\t{", rom->name, rom->name);
	for (unsigned int first = 0; first < 128; first += 8) {
		unsigned int bits = 0;

		for (unsigned int ch = first; ch < first + 8; ch++)
			bits |= (ch && rom->code[ch] == ch) << ch % 8;
		printf("%s 0x%02x,", first == 64 ? "\n\t\t " : "", bits);
	}
	puts(" },\n\t},");
}

static void print_rom_list(void)
{
	puts("\nstatic const struct lcd204_rom_tables roms[LCD204_ROM_COUNT] = {");
	for (const struct source_rom *rom = source.roms; rom < source.roms + ROMS; rom++) {
		print_rom_entry(rom->name, rom);
		if (rom->other_name)
			print_rom_entry(rom->other_name, rom);
	}
	puts("};");
}

static void print_glyphs(void)
{
	print_runs("glyphs", source.drawn, NULL);
	begin("u8", "glyphs", "[][LCD204_GLYPH_COLUMNS]");
	for (unsigned int ch = 0; ch < CHARS; ch++) {
		uint8_t dots[GLYPH_COLUMNS] = { 0 };

		if (!source.drawn[ch])
			continue;
		for (unsigned int x = 0; x < GLYPH_COLUMNS; x++)
			for (unsigned int y = 0; y < GLYPH_ROWS; y++)
				if (source.rows[ch][y] << x & LEFT_DOT)
					dots[x] |= 1 << y;
		item("{ 0x%02x, 0x%02x, 0x%02x, 0x%02x, 0x%02x }",
		     dots[0], dots[1], dots[2], dots[3], dots[4]);
	}
	end();
}

static void print_pairs(void)
{
	static uint32_t marks[CHARS];

	for (unsigned int i = 0; i < source.pair_count; i++)
		marks[source.pairs[i].mark] = true;
	print_runs("marks", marks, NULL);

	begin("u16", "marks", "[]");
	for (unsigned int i = 0; i < source.pair_count; i++)
		if (!i || source.pairs[i].mark != source.pairs[i - 1].mark)
			item("%u", i);
	item("%u", source.pair_count);
	end();

	begin("struct lcd204_pair", "pairs", "[]");
	for (unsigned int i = 0; i < source.pair_count; i++)
		item("{ 0x%04x, 0x%04x }", source.pairs[i].base, source.pairs[i].result);
	end();
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: generate FONT_DIRECTORY UNICODE_DIRECTORY");
	source_read(argv[1]);
	source_derive(argv[2]);
	for (unsigned int ch = 1; ch < CHARS; ch++) {
		check_links(ch);
		if (source.drawn[ch])
			check_distinct(ch);
	}

	/* In pieces, or licence scanners take it for a second tag of this file. */
	printf("/* %s-License-Identifier: GPL-2.0-only */\n", "SPDX");
	puts("/* Made from font/ by tools/font/update.sh. Do not edit. */\n"
	     "#ifndef LCD204_CHARSET_TABLES_H\n"
	     "#define LCD204_CHARSET_TABLES_H\n\n"
	     "#include \"charset_layout.h\"");
	for (unsigned int i = 0; i < ROMS; i++)
		print_rom(&source.roms[i]);
	print_rom_list();
	print_map("alikes", source.alike);
	print_map("plains", source.plain);
	print_map("stand_ins", source.stand_in);
	print_glyphs();
	print_pairs();
	puts("\n#endif");
	if (fclose(stdout))
		err(1, "standard output");
	return 0;
}
