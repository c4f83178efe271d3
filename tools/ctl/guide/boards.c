// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: the boards and panels that it knows. A new one is a row here. */
#include "guide.h"

/* A panel that the driver's rules refuse on a wiring, such as a 40x4 with one E, is skipped. */
static const char *const parallel[] = {
	"size=40x2",
	"size=40x4",
	"size=40x1",
	"controller=ks0073,size=20x4",
	"controller=ws0010,size=40x2",
	NULL
};

static const char *const two_lines[] = { "size=40x2", "size=40x1", NULL };
static const char *const four_lines[] = {
	"size=20x4",
	"size=20x2",
	"size=20x2,segments_sequential",
	"size=20x4,segments_sequential",
	NULL
};

#define PCF8574		"a backpack with a PCF8574, the usual chip"
#define PCA9554		"a backpack with a PCA9554, TCA9554 or PCA9534"
#define MCP23008	"a backpack with an MCP23008, such as Adafruit's"
#define MCP23017	"a board with an MCP23017, such as Adafruit's plate"

/* RPLCD's manual wires an MCP23017 so. */
#define RPLCD	"expander=mcp23017,pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_bl=7"

/* These are mjkdz's pins, with a light that is on when high. Detection can fail at a start. */
#define MJKDZ_NPN	\
	"pin_map=,pin_rs=6,pin_rw=5,pin_en=4,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_bl=7"

#define NATIVE(kinds)	.panels = kinds, .native = true

const struct board i2c_boards[] = {
	{ PCF8574, 0x20, 0x3f, "pin_map=common", "bl_active_low", .panels = parallel },
	{ PCF8574, 0x20, 0x3f, "pin_map=mjkdz", MJKDZ_NPN, .panels = parallel },
	{ PCF8574, 0x20, 0x3f, "pin_map=lcdxio", .panels = parallel },
	{ PCF8574, 0x20, 0x3f, "pin_map=joyit", .panels = parallel },
	{ PCA9554, 0x20, 0x3f, "expander=pca9554,pin_map=common", "bl_active_low",
	  .panels = parallel },
	{ MCP23008, 0x20, 0x27, "pin_map=mcp23008", "bl_active_low", .panels = parallel },
	{ MCP23017, 0x20, 0x27, "pin_map=mcp23017", "pin_bl=5", .panels = parallel },
	{ MCP23017, 0x20, 0x27, RPLCD, "bl_active_low", .panels = parallel },

	{ "Grove LCD RGB Backlight, up to V4", 0x3e, 0x3e, "board=grove", NATIVE(two_lines) },
	{ "Grove LCD RGB Backlight V5", 0x3e, 0x3e, "board=grove-v5", NATIVE(two_lines) },
	{ "Waveshare LCD1602 I2C Module", 0x3e, 0x3e, "board=waveshare", NATIVE(two_lines) },
	{ "Waveshare LCD1602 RGB Module", 0x3e, 0x3e, "board=waveshare-rgb", NATIVE(two_lines) },
	{ "DFRobot Gravity LCD1602 V1.0", 0x3e, 0x3e, "board=dfrobot", NATIVE(two_lines) },
	{ "DFRobot Gravity LCD1602 V1.1", 0x3e, 0x3e, "board=dfrobot-v1.1", NATIVE(two_lines) },
	{ "DFRobot Gravity LCD1602 RGB V1.0", 0x3e, 0x3e, "board=dfrobot-rgb", NATIVE(two_lines) },
	{ "DFRobot Gravity LCD1602 RGB V2.0", 0x3e, 0x3e, "board=dfrobot-rgb-v2",
	  NATIVE(two_lines) },
	{ "another LCD with an AiP31068, such as Grove's 16x2 in one colour", 0x3c, 0x3f,
	  "controller=aip31068", NATIVE(two_lines) },
	{ "an ST7032 that runs on 5 V (Akizuki, Midas, Newhaven)", 0x3c, 0x3f,
	  "controller=st7032,supply=5v", NATIVE(two_lines) },
	{ "an ST7032 that runs on 3.3 V; this choice can damage one on 5 V", 0x3c, 0x3f,
	  "controller=st7032", NATIVE(two_lines) },
	{ "an OLED with a US2066 or SSD1311", 0x3c, 0x3d, "controller=us2066", NATIVE(four_lines) },
	{}
};

const struct board named_pins = { .words = "", .other_light = "bl_active_low", .panels = parallel };
