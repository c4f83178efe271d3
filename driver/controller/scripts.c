// SPDX-License-Identifier: GPL-2.0-only
/* The scripts that start and repair each type of controller, and the table of those types. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "types.h"

#define ONCE		LCD204_ONCE
#define SLOW		LCD204_SLOW
#define PAUSE		LCD204_PAUSE
#define SET_8BIT	(LCD204_FUNCTION | LCD204_FUNCTION_8BIT | LCD204_FUNCTION_2LINES)
#define SET_4BIT	(LCD204_FUNCTION | LCD204_FUNCTION_2LINES)
#define HALF(n)		(ONCE | (n) << 4)
#define EXTENDED(code)	(LCD204_EXTENDED | (code))

/*
 * "Initializing by instruction" works from 8-bit mode, from 4-bit mode and from
 * the middle of a byte, which its first op may complete as a home.
 */
static const u16 start_8bit[] = { HALF(3) | SLOW, HALF(3) | PAUSE, HALF(3), SET_8BIT, 0 };
static const u16 start_4bit[] = { HALF(3) | SLOW, HALF(3) | PAUSE, HALF(3), HALF(2), SET_4BIT, 0 };

/*
 * The scripts above pass through one-line mode, which blanks every second row of a
 * working display. These do not. On four data lines, each half is sent after a half of
 * 8. A controller that is in step reads the pairs as DDRAM addresses, which do no harm.
 * One that is half a byte out reads 0x38 and goes to 8-bit mode, where all is as above.
 */
static const u16 repair_8bit[] = {
	SET_8BIT | ONCE | SLOW, SET_8BIT | ONCE | PAUSE, SET_8BIT | ONCE, SET_8BIT, 0
};

static const u16 repair_4bit[] = {
	HALF(8), HALF(3) | SLOW, HALF(8), HALF(3) | PAUSE, HALF(8), HALF(3), HALF(8), HALF(2),
	SET_4BIT, 0
};

/*
 * While RE is set, a KS0073 has other instructions. In order, these choose four lines of
 * narrow characters, no mirroring, no scrolling of lines, a scroll of 0 dots, and no sleep.
 */
#define RE	BIT(2)
static const u16 ks0073_8bit[] = {
	SET_8BIT | RE, 0x09, 0x06, 0x10, 0x80, 0x02 | SLOW, SET_8BIT, 0
};

static const u16 ks0073_4bit[] = {
	SET_4BIT | RE, 0x09, 0x06, 0x10, 0x80, 0x02 | SLOW, SET_4BIT, 0
};

/*
 * After five halves of 0 a WS0010 in 4-bit mode expects a low half, so the 2
 * makes a home. In 8-bit mode it is a function set. Either way it is then in step.
 */
static const u16 ws0010_4bit[] = {
	HALF(0), HALF(0), HALF(0), HALF(0), HALF(0), HALF(2) | SLOW, SET_4BIT, 0
};

/* This puts a WS0010 in character mode, with its voltage converter on. */
static const u16 ws0010_modes[] = { 0x17 | SLOW, 0 };

static u16 function_set(const struct lcd204_settings *settings)
{
	return settings->lines > 1 ? SET_8BIT : SET_8BIT & ~LCD204_FUNCTION_2LINES;
}

/*
 * An ST7032 makes the voltage for its glass itself. At 3.3 V that takes its booster,
 * which at 5 V would go beyond what the chip is rated for.
 */
#define ST7032_IS	BIT(0)	/* in a function set: open the second instruction table */
#define ST7032_BOOSTER	BIT(2)

static unsigned int st7032_script(const struct lcd204_settings *settings,
				  u16 ops[LCD204_SETTINGS_OPS])
{
	unsigned int contrast = (settings->percent * 63 + 50) / 100;
	const u16 script[] = {
		function_set(settings) | ST7032_IS,
		0x14,	/* a bias of 1/5, and the usual frame rate */
		0x70 | (contrast & 0x0f),
		0x50 | (settings->five_volts ? 0 : ST7032_BOOSTER) | contrast >> 4,
		0x6c,	/* the follower on, at the usual ratio */
		function_set(settings),
	};

	memcpy(ops, script, sizeof(script));
	return ARRAY_SIZE(script);
}

static const u16 st7032_modes[] = { LCD204_SETTINGS, 0 };

/*
 * A US2066 has a second instruction set while RE is set. From there it opens a third,
 * for the OLED, in which each instruction is followed by a value.
 */
#define US2066_RE	BIT(1)
#define US2066_OPEN	EXTENDED(0x79)
#define US2066_CLOSE	EXTENDED(0x78)

/* The first op may be taken for a value. Outside those sets, both are a CGRAM address. */
static const u16 us2066_start[] = { US2066_CLOSE, US2066_CLOSE, SET_8BIT, 0 };

static const u16 us2066_modes[] = {
	SET_8BIT | US2066_RE,
	EXTENDED(0x71), LCD204_DATA | 0x5c,	/* the regulator on, if a pin says 5 V */
	EXTENDED(0x72), LCD204_DATA | 0x08,	/* ROM C, and eight slots */
	EXTENDED(0x06),				/* the direction in which the glass is scanned */
	EXTENDED(0x80),				/* no scrolling */
	US2066_OPEN,
	EXTENDED(0xd5), EXTENDED(0x70),		/* the clock as at power-on */
	EXTENDED(0xd9), EXTENDED(0xf1),		/* the phases that panels' makers use */
	EXTENDED(0xdb), EXTENDED(0x30),		/* V_COMH at 0.83 of the OLED's supply */
	EXTENDED(0xdc), EXTENDED(0x03),		/* a pin high, which may enable that supply */
	EXTENDED(0x23), EXTENDED(0x00),		/* no fading */
	US2066_CLOSE,
	LCD204_SETTINGS, 0
};

static unsigned int us2066_script(const struct lcd204_settings *settings,
				  u16 ops[LCD204_SETTINGS_OPS])
{
	const u16 script[] = {
		function_set(settings) | US2066_RE,
		EXTENDED(settings->lines == 4 ? 0x09 : 0x08),
		US2066_OPEN,
		EXTENDED(0xda), EXTENDED(settings->sequential ? 0x00 : 0x10),
		EXTENDED(0x81), EXTENDED((settings->percent * 255 + 50) / 100),
		US2066_CLOSE,
		function_set(settings),
	};

	memcpy(ops, script, sizeof(script));
	return ARRAY_SIZE(script);
}

const struct lcd204_type lcd204_types[LCD204_TYPE_COUNT] = {
	[LCD204_ST7066U] = {
		.name = "st7066u",
		.rom = LCD204_ROM_A00,
		.power_on_ms = 40,
		.start = { start_8bit, start_4bit },
		.repair = { repair_8bit, repair_4bit },
	},
	[LCD204_KS0073] = {
		.name = "ks0073",
		.rom = LCD204_ROM_KS0073,
		.power_on_ms = 40,
		.least_rows = 4,
		.four_lines = true,
		.start = { start_8bit, start_4bit },
		.repair = { repair_8bit, repair_4bit },
		.modes = { ks0073_8bit, ks0073_4bit },
	},
	[LCD204_WS0010] = {
		.name = "ws0010",
		.rom = LCD204_ROM_A00,
		.power_on_ms = 500,
		.instruction_us = 600,
		.is_oled = true,
		.start = { repair_8bit, ws0010_4bit },
		.repair = { repair_8bit, ws0010_4bit },
		.modes = { ws0010_modes, ws0010_modes },
	},
	[LCD204_AIP31068] = {
		.name = "aip31068",
		.rom = LCD204_ROM_A00,
		.power_on_ms = 40,
		.address = 0x3e,
		.start = { repair_8bit },
		.repair = { repair_8bit },
	},
	[LCD204_ST7032] = {
		.name = "st7032",
		.rom = LCD204_ROM_ST7032,
		/* Its oscillator is nominally at 380 kHz, and is allowed as much less as others. */
		.hz = 270000,
		.power_on_ms = 40,
		.settle_ms = 200,
		.address = 0x3e,
		.needs_supply = true,
		.contrast = 55,
		.settings = st7032_script,
		.start = { repair_8bit },
		.repair = { repair_8bit },
		.modes = { st7032_modes },
	},
	[LCD204_US2066] = {
		.name = "us2066",
		.rom = LCD204_ROM_US2066,
		.power_on_ms = 40,
		.four_lines = true,
		.address = 0x3c,
		.is_oled = true,
		/* An OLED wears with its current, so it starts where power-on puts it. */
		.brightness = 50,
		.settings = us2066_script,
		.start = { us2066_start },
		.repair = { us2066_start },
		.modes = { us2066_modes },
	},
};
