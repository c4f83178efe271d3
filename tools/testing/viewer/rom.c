// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controllers' font ROMs, as the viewer knows them. The tests check the driver's
 * tables against these, so which character a code has must not come from the driver.
 */
#include <string.h>
#include <uchar.h>

#include "rom.h"

#define BLANK	u"                "
#define ASCII_2	u" !\"#$%&'()*+,-./"
#define ASCII_3	u"0123456789:;<=>?"
#define ASCII_4	u"@ABCDEFGHIJKLMNO"
#define ASCII_6	u"`abcdefghijklmno"
#define KANA	u" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ", \
		u"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ", \
		u"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ", \
		u"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"

struct rom {
	const char *name;
	bool low;			/* its letters stand on the cursor's row */
	const char16_t *lines[15];	/* of 16 codes each, from 0x10 */
};

static const struct rom roms[] = {
	{ "a00", false, {
		BLANK, ASCII_2, ASCII_3, ASCII_4,
		u"PQRSTUVWXYZ[¥]^_", ASCII_6, u"pqrstuvwxyz{|}→←",
		BLANK, BLANK, KANA,
		u"αäβεμσρɡ√⁻ϳˣ¢Ⱡñö",
		u"ƿɋθ∞ΩüΣπẍɥ千万円÷ █",
	} },
	{ "a02", true, {
		u"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼", ASCII_2, ASCII_3, ASCII_4,
		u"PQRSTUVWXYZ[\\]^_", ASCII_6, u"pqrstuvwxyz{|}~⌂",
		u"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		u"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩",
		u"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		u"°±²³₧μ¶·ω¹º»¼½¾¿",
		u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		u"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		u"àáâãäåæçèéêëìíîï",
		u"ðñòóôõö÷øùúûüýþÿ",
	} },
	{ "0b", false, {
		u"±≡��⎛⎝⎞⎠��≈∫=∿²³", ASCII_2, ASCII_3, ASCII_4,
		u"PQRSTUVWXYZ[\\]^_", u"‘abcdefghijklmno", u"pqrstuvwxyz{|}~⌂",
		u"ÇüéâäàåçêëèïîìÄÅ",
		u"ÉæÆôöòûùÿÖÜñÑªº¿",
		u"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		u"˙¨°`´½¼×÷≤≥«»≠√¯",
		u"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		u"™†§¶ΓΔΘΛΞΠΣϒΦΨΩα",
		u"βγδεζηθικλμνξπρσ",
		u"τυχψω▼▶◀�⇤�⇥▯▬��",
	} },
	{ "0t", false, {
		BLANK, ASCII_2, ASCII_3, ASCII_4,
		u"PQRSTUVWXYZ[¢]^_", ASCII_6, u"pqrstuvwxyz���↵�",
		BLANK, BLANK,
		u"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		u"ЮЯбвгёжзийклмнпт",
		u"чшъыьэюя«»„”№¿ƒ£",
		u"���‼�×�ⅠⅡ↑↓⇤⇥��·",
		u"ДЦЩдфцщ´¨˜éçĳ⍾◌○",
		u"¼⅓½¾���������§¶█",
	} },
	/* Where nothing is known of the KS0073, this follows the US2066's ROM A. */
	{ "ks0073", false, {
		u"▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█", u" !\"#¤%&'()*+,-./", ASCII_3,
		u"¡ABCDEFGHIJKLMNO", u"PQRSTUVWXYZÄÖÑÜ§",
		u"¿abcdefghijklmno", u"pqrstuvwxyzäöñüà",
		u"°¹²³������½¼±≥≤μ",
		u"♪♫⍾♥◆�｢｣“”()αεδ∞",
		u"@£$¥èéùìòÇ�Øø�Åå",
		u"⌂¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
		u"ΓΛΠϒ_ÈÊêçğŞşİı~◇",
		u"�����ƒ█▊▌▍▏₧▫·↑→",
		u"↓←ÁÍÓÚÝáíóúýÔôŮů",
		u"ČĚŘŠŽčěřšž[\\]{|}",
	} },
	{ "st7032", false, {
		u"™†§¶ΓΔΘΛΞΠΣϒΦΨΩα", ASCII_2, ASCII_3, ASCII_4,
		u"PQRSTUVWXYZ[¥]^_", ASCII_6, u"pqrstuvwxyz{|}→←",
		u"ÇüéâäàåçêëèïîìÄÅ",
		u"ÉæÆôöòûùÿÖÜñÑªº¿",
		KANA,
		u"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		u"˙¨˚`´½¼×÷≤≥«»≠√¯",
	} },
	{ "us2066", false, {
		u"™†§¶ΓΔΘΛΞΠΣϒΦΨΩα", ASCII_2, ASCII_3, ASCII_4,
		u"PQRSTUVWXYZ[¥]^_", ASCII_6, u"pqrstuvwxyz{|}→←",
		u"ÇüéâäàåçêëèïîìÄÅ",
		u"ÉæÆôöòûùÿÖÜñÑªº¿",
		KANA,
		u"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		u"˙¨˚`´½¼×÷≥≤«»≠√¯",
	} },
};

const struct rom *rom_find(const char *name)
{
	for (size_t i = 0; i < sizeof(roms) / sizeof(*roms); i++)
		if (!strcmp(roms[i].name, name))
			return &roms[i];
	return NULL;
}

unsigned int rom_char(const struct rom *rom, uint8_t code)
{
	return rom->lines[code / 16 - 1][code % 16];
}

void rom_dots(const struct rom *rom, uint8_t code, uint8_t rows[CELL_HEIGHT])
{
	char_dots(rom_char(rom, code), rom->low, rows);
}

void rom_fit(const struct rom *rom, struct panel *panel)
{
	for (int code = LCD204_FIRST_ROM_CODE; code <= 0xff; code++)
		panel->rom[code] = rom_char(rom, code);
	panel->low = rom->low;
}
