// SPDX-License-Identifier: GPL-2.0-only
/* The model of the controller, instruction by instruction. */
#include <linux/export.h>
#include <linux/string.h>

#include "controller.h"

/* The state after the internal reset circuit has done its work. */
void sim_controller_reset(struct sim_controller *c)
{
	memset(c->ddram, c->clear_fill, sizeof(c->ddram));
	c->counter = 0;
	c->in_cgram = false;
	c->shift = 0;
	c->increment = true;
	c->auto_shift = false;
	c->display = false;
	c->cursor = false;
	c->blink = false;
	c->eight_bit = true;
	c->two_lines = false;
	c->four_lines = false;
	c->tall_font = false;
	memset(&c->ks0073, 0, sizeof(c->ks0073));
	memset(&c->ws0010, 0, sizeof(c->ws0010));
	c->st7032 = (typeof(c->st7032)){ .ratio = 2, .contrast = 32 };
	/* Pins choose the first direction, and at worst they have the text mirrored. */
	c->us2066 = (typeof(c->us2066)){
		.direction = 3, .regulator = 0x5c, .level = 0x7f, .clock = 0x70, .phases = 0x78,
		.segments = 0x10, .vcomh = 0x20, .gpio = 0x02,
	};
}

/* The place in ddram[] that the counter points at, or -1. */
static int counter_index(const struct sim_controller *c)
{
	if (c->four_lines)
		return (c->counter & 0x1f) < 20 ? (c->counter >> 5) * 20 + (c->counter & 0x1f) : -1;
	if (!c->two_lines)
		return c->counter < 80 ? c->counter : -1;
	if ((c->counter & 0x3f) >= 40)
		return -1;
	return (c->counter >> 6) * 40 + (c->counter & 0x3f);
}

static void step_counter(struct sim_controller *c, bool up)
{
	int index = counter_index(c);

	if (c->in_cgram || index < 0 || (c->long_lines && c->two_lines) || c->four_lines) {
		c->counter = (c->counter + (up ? 1 : -1)) & (c->in_cgram ? 0x3f : 0x7f);
		return;
	}
	index = (index + (up ? 1 : 79)) % 80;
	c->counter = c->two_lines && index >= 40 ? index - 40 + 0x40 : index;
}

static void set_shift(struct sim_controller *c, int shift)
{
	shift = (shift + 80) % 80;
	c->upsets += shift != c->shift;
	c->shift = shift;
}

static void home(struct sim_controller *c)
{
	c->counter = 0;
	c->in_cgram = false;
	set_shift(c, 0);
}

static void clear(struct sim_controller *c)
{
	int i;

	for (i = 0; i < 80; i++) {
		c->cell_changes += c->ddram[i] != c->clear_fill;
		c->ddram[i] = c->clear_fill;
	}
	c->upsets++;
	c->increment = true;
	if (!c->clear_does_not_home)
		home(c);
}

static void set_function(struct sim_controller *c, u8 code)
{
	bool two_lines = code & 0x08;
	bool tall_font = !two_lines && (code & 0x04) && c->kind != SIM_KS0073;

	c->upsets += two_lines != c->two_lines || tall_font != c->tall_font;
	c->eight_bit = code & 0x10;
	c->two_lines = two_lines;
	c->tall_font = tall_font;
}

static void instruct_hd44780(struct sim_controller *c, u8 code)
{
	if (code >= 0x80) {
		c->counter = code & 0x7f;
		c->in_cgram = false;
	} else if (code >= 0x40) {
		c->counter = code & 0x3f;
		c->in_cgram = true;
	} else if (code >= 0x20) {
		set_function(c, code);
	} else if (code >= 0x18) {
		set_shift(c, c->shift + (code & 0x04 ? -1 : 1));
	} else if (code >= 0x10) {
		step_counter(c, code & 0x04);
	} else if (code >= 0x08) {
		c->upsets += c->display != !!(code & 0x04);
		c->display = code & 0x04;
		c->cursor = code & 0x02;
		c->blink = code & 0x01;
	} else if (code >= 0x04) {
		c->increment = code & 0x02;
		c->auto_shift = code & 0x01;
	} else if (code >= 0x02) {
		home(c);
	} else if (code == 0x01) {
		clear(c);
	}
}

/* Each returns false for an instruction that means what it does to an HD44780. */
static bool instruct_ks0073(struct sim_controller *c, u8 code)
{
	typeof(c->ks0073) *ks = &c->ks0073;

	if (code >= 0x20 && code < 0x40) {
		ks->extended = code & 0x04;
		if (!ks->extended)
			ks->reversed = code & 0x01;
		return false;
	}
	if (code >= 0x40)
		ks->in_segram = ks->extended && (code < 0x80 || ks->in_segram);
	if (!ks->extended || code < 0x02)
		return false;

	if (code >= 0x80) {
		ks->scrolled_dots = code & 0x3f;
	} else if (code >= 0x10 && code < 0x20) {
		ks->scrolling_lines = code & 0x0f;
	} else if (code >= 0x08 && code < 0x10) {
		ks->wide_font = code & 0x04;
		c->four_lines = code & 0x01;
	} else if (code >= 0x04 && code < 0x08) {
		ks->mirrored = code & 0x01;
	} else if (code < 0x04) {
		ks->asleep = code & 0x01;
	}
	return true;
}

static bool instruct_ws0010(struct sim_controller *c, u8 code)
{
	if (code >= 0x20 && code < 0x40)
		c->ws0010.font = code & 0x03;
	if ((code & 0xf3) != 0x13)
		return false;
	c->ws0010.graphics = code & 0x08;
	c->ws0010.converter_off = !(code & 0x04);
	return true;
}

static bool instruct_st7032(struct sim_controller *c, u8 code)
{
	typeof(c->st7032) *st = &c->st7032;

	if (code >= 0x20 && code < 0x40) {
		st->extended = code & 0x01;
		return false;
	}
	if (code >= 0x80 || (code >= 0x40 && !st->extended))
		st->in_icons = false;
	if (!st->extended || code < 0x10 || code >= 0x80)
		return false;

	if (code >= 0x70) {
		st->contrast = (st->contrast & 0x30) | (code & 0x0f);
	} else if (code >= 0x60) {
		st->follower = code & 0x08;
		st->ratio = code & 0x07;
	} else if (code >= 0x50) {
		st->booster = code & 0x04;
		st->contrast = (code & 0x03) << 4 | (st->contrast & 0x0f);
	} else if (code >= 0x40) {
		st->in_icons = true;
	} else {
		st->quarter_bias = code & 0x08;
	}
	return true;
}

/* Returns the register that a US2066's instruction of two bytes sets, or NULL. */
static u8 *us2066_register(struct sim_controller *c, u8 code)
{
	typeof(c->us2066) *us = &c->us2066;

	if (!us->oled_set)
		return code == 0x71 ? &us->regulator : code == 0x72 ? &us->rom : NULL;
	switch (code) {
	case 0x23:
		return &us->fade;
	case 0x81:
		return &us->level;
	case 0xd5:
		return &us->clock;
	case 0xd9:
		return &us->phases;
	case 0xda:
		return &us->segments;
	case 0xdb:
		return &us->vcomh;
	case 0xdc:
		return &us->gpio;
	default:
		return NULL;
	}
}

/* A value comes as an instruction in the OLED's set, and as data outside it. */
static bool take_us2066_value(struct sim_controller *c, u8 byte, bool is_data)
{
	u8 *place = us2066_register(c, c->us2066.awaited);

	c->us2066.awaited = 0;
	if (!place || is_data == c->us2066.oled_set)
		return false;
	*place = byte;
	return true;
}

static void set_us2066_function(struct sim_controller *c, u8 code)
{
	typeof(c->us2066) *us = &c->us2066;

	c->upsets += c->two_lines != !!(code & 0x08);
	c->two_lines = code & 0x08;
	us->extended = code & 0x02;
	*(us->extended ? &us->blinking_slots : &us->double_height) = code & 0x04;
	*(us->extended ? &us->reversed : &us->second_table) = code & 0x01;
}

static bool instruct_us2066(struct sim_controller *c, u8 code)
{
	typeof(c->us2066) *us = &c->us2066;

	if (take_us2066_value(c, code, false))
		return true;

	if (us->extended && us2066_register(c, code)) {
		us->awaited = code;
	} else if (us->extended && (code == 0x78 || code == 0x79)) {
		us->oled_set = code & 0x01;
	} else if (us->oled_set) {
		/* Nothing else has a meaning there, not even a function set. */
	} else if (code >= 0x20 && code < 0x40) {
		set_us2066_function(c, code);
	} else if (!us->extended) {
		return us->second_table && code >= 0x10 && code < 0x80;
	} else if (code >= 0x80) {
		us->scrolled_dots = code & 0x3f;
	} else if (code >= 0x08 && code < 0x10) {
		c->upsets += c->four_lines != (code & 0x01);
		c->four_lines = code & 0x01;
		us->inverting_cursor = code & 0x02;
		us->wide_font = code & 0x04;
	} else if (code >= 0x04 && code < 0x08) {
		us->direction = code & 0x03;
	} else {
		return code != 0x01;
	}
	return true;
}

/* On some boards the GPIO pin enables the OLED's supply. Other ROMs than C show other letters. */
static bool us2066_is_legible(const struct sim_controller *c)
{
	const typeof(c->us2066) *us = &c->us2066;

	return !us->double_height && !us->blinking_slots && !us->reversed && !us->wide_font &&
	       !us->inverting_cursor && us->direction == 2 && !us->scrolled_dots &&
	       us->regulator == 0x5c && (us->rom & 0x0e) == 0x08 && us->clock == 0x70 &&
	       us->phases >= 0x10 && us->vcomh <= 0x40 && us->gpio == 0x03 && !(us->fade & 0x20) &&
	       us->segments == (c->sequential ? 0x00 : 0x10) && (c->two_lines || !c->four_lines);
}

/* The voltage that an ST7032 drives the glass with. Its booster doubles what there is to use. */
static int v0_mv(const struct sim_controller *c)
{
	static const int percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	int vdd = c->five_volts ? 5000 : 3300, most = c->st7032.booster ? 2 * vdd : vdd;
	int v0 = vdd * (c->st7032.contrast + 36) / 100 * percent[c->st7032.ratio] / 100;

	if (!c->st7032.follower)
		return 0;
	return v0 < most ? v0 : most;
}

/* Whether the modes that an HD44780 lacks let the text be read. */
static bool is_legible(const struct sim_controller *c)
{
	const typeof(c->ks0073) *ks = &c->ks0073;

	if (c->kind == SIM_KS0073)
		return c->four_lines && !ks->wide_font && !ks->reversed && !ks->mirrored &&
		       !ks->asleep && !(ks->scrolling_lines && ks->scrolled_dots);
	if (c->kind == SIM_US2066)
		return us2066_is_legible(c);
	/* Below this range the glass is blank, and above it black. */
	if (c->kind == SIM_ST7032)
		return !c->st7032.quarter_bias && v0_mv(c) >= 3500 && v0_mv(c) <= 6000;
	return !c->ws0010.graphics && !c->ws0010.converter_off && !c->ws0010.font;
}

void sim_controller_instruct(struct sim_controller *c, u8 code)
{
	bool was_legible = is_legible(c);

	if (!(c->kind == SIM_KS0073 && instruct_ks0073(c, code)) &&
	    !(c->kind == SIM_WS0010 && instruct_ws0010(c, code)) &&
	    !(c->kind == SIM_ST7032 && instruct_st7032(c, code)) &&
	    !(c->kind == SIM_US2066 && instruct_us2066(c, code)))
		instruct_hd44780(c, code);
	c->upsets += is_legible(c) != was_legible;
}

void sim_controller_write(struct sim_controller *c, u8 byte)
{
	int index = counter_index(c);

	if (take_us2066_value(c, byte, true) || c->us2066.oled_set)
		return;
	if (c->ks0073.in_segram || c->st7032.in_icons) {
		c->upsets++;
	} else if (c->in_cgram) {
		c->glyph_changes += c->cgram[c->counter] != byte;
		c->cgram[c->counter] = byte;
	} else if (index < 0) {
		c->bad_addresses++;
	} else {
		c->cell_changes += c->ddram[index] != byte;
		c->ddram[index] = byte;
		if (c->auto_shift)
			set_shift(c, c->shift + (c->increment ? 1 : -1));
	}
	step_counter(c, c->increment);
}

/* What a data read would give. */
u8 sim_controller_peek(const struct sim_controller *c)
{
	int index = counter_index(c);

	if (c->in_cgram)
		return c->cgram[c->counter];
	return index < 0 ? 0xff : c->ddram[index];
}

/* What a data read does. */
void sim_controller_read(struct sim_controller *c)
{
	c->bad_addresses += !c->in_cgram && counter_index(c) < 0;
	step_counter(c, c->increment);
}

static int shown_index(const struct sim_controller *c, const struct sim_glass *glass,
		       int row, int column)
{
	int segment = (row >= 2 ? glass->fold : 0) + column, half = glass->columns / 2;
	bool has_two_lines = glass->rows > 1 || glass->split, has_four_lines = glass->rows > 2;

	if (!c->display || !is_legible(c))
		return SIM_DARK;
	if (c->kind == SIM_US2066 && c->four_lines != has_four_lines)
		return SIM_DARK;
	if (c->four_lines)
		return row * 20 + (column + c->shift) % 20;
	/* A glass that is scanned for the wrong number of lines is unreadable. */
	if (c->tall_font || c->two_lines != has_two_lines)
		return SIM_DARK;
	if (!c->two_lines)
		return (segment + c->shift) % 80;
	if (glass->split)
		return column / half * 40 + (column % half + c->shift) % 40;
	return (row & 1) * 40 + (segment + c->shift) % 40;
}

/* The character code that a cell shows, or SIM_DARK. */
int sim_controller_cell(const struct sim_controller *c, const struct sim_glass *glass,
			int row, int column)
{
	int index = shown_index(c, glass, row, column);

	return index < 0 ? SIM_DARK : c->ddram[index];
}
EXPORT_SYMBOL_GPL(sim_controller_cell);

/*
 * Find the cell in which a cursor or a blinking block is to be seen, if there is
 * one. It follows the counter even while that points into CGRAM.
 */
bool sim_controller_cursor_at(const struct sim_controller *c, const struct sim_glass *glass,
			      int *row, int *column)
{
	int index = counter_index(c);

	if ((c->cursor || c->blink) && index >= 0)
		for (*row = 0; *row < glass->rows; ++*row)
			for (*column = 0; *column < glass->columns; ++*column)
				if (shown_index(c, glass, *row, *column) == index)
					return true;
	*row = -1;
	*column = -1;
	return false;
}
EXPORT_SYMBOL_GPL(sim_controller_cursor_at);
