// SPDX-License-Identifier: GPL-2.0-only
/*
 * The encoder finds the cheapest list of ops that turns the frame on the glass into the
 * frame that is wanted.
 *
 * It never uses the clear instruction. That takes as long as dozens of writes and
 * saves none, because controllers disagree on what it leaves in DDRAM.
 */
#include <linux/bits.h>

#include "../font/charset.h"
#include "encoder.h"

/**
 * struct ram - one of the controller's two memories
 * @have: what it contains
 * @want: what it should contain
 * @size: its number of bytes
 * @is_cgram: it is CGRAM, and not DDRAM
 * @cursor: the address op for the cursor's place in the wanted frame, if that is in this memory
 */
struct ram {
	s16 *have;
	const s16 *want;
	unsigned int size;
	bool is_cgram;
	s16 cursor;
};

static void emit(struct lcd204_encoder *enc, u16 op)
{
	enc->ops[enc->count++] = op;
}

static void set_register(struct lcd204_encoder *enc, s16 *have, s16 op)
{
	if (op == LCD204_ANY || op == *have)
		return;
	emit(enc, op);
	*have = op;
}

static void hide_cursor(struct lcd204_encoder *enc)
{
	s16 *control = &enc->glass.control;

	if (*control != LCD204_ANY)
		set_register(enc, control,
			     *control & ~(LCD204_CONTROL_CURSOR | LCD204_CONTROL_BLINK));
}

static s16 address_of(const struct lcd204_encoder *enc, const struct ram *ram, unsigned int i)
{
	return ram->is_cgram ? LCD204_SET_CGRAM | i : lcd204_ddram_address(&enc->layout, i);
}

/*
 * Return where the address counter stands after byte @i is written. At the end of a line
 * or a memory that is unknown, because controllers differ.
 */
static s16 address_after(const struct lcd204_encoder *enc, const struct ram *ram, unsigned int i)
{
	s16 next = address_of(enc, ram, i) + 1;

	return i + 1 < ram->size && address_of(enc, ram, i + 1) == next ? next : LCD204_ANY;
}

static bool is_stale(const struct ram *ram, unsigned int i)
{
	return ram->want[i] != LCD204_ANY && ram->want[i] != ram->have[i];
}

static void write_byte(struct lcd204_encoder *enc, const struct ram *ram, unsigned int i, u8 byte)
{
	s16 here = address_of(enc, ram, i), next = address_after(enc, ram, i);

	/* The cursor follows the address counter, and must not be seen to jump about. */
	if (here != enc->glass.address || next != ram->cursor)
		hide_cursor(enc);
	set_register(enc, &enc->glass.address, here);
	emit(enc, LCD204_DATA | byte);
	ram->have[i] = byte;
	enc->glass.address = next;
}

/*
 * If the address counter stands just before @i, writing the bytes in between again can
 * be cheaper than setting the address. Return their number if so, and otherwise 0.
 */
static unsigned int gap_to_rewrite(const struct lcd204_encoder *enc, const struct ram *ram,
				   unsigned int i)
{
	unsigned int gap;

	for (gap = 1; gap <= i && gap * enc->cost.data < enc->cost.address; gap++) {
		if (ram->have[i - gap] == LCD204_ANY)
			break;
		if (enc->glass.address == address_of(enc, ram, i) - gap)
			return gap;
	}
	return 0;
}

static void update_range(struct lcd204_encoder *enc, const struct ram *ram,
			 unsigned int from, unsigned int to)
{
	unsigned int i, gap;

	for (i = from; i < to; i++) {
		if (!is_stale(ram, i))
			continue;
		for (gap = gap_to_rewrite(enc, ram, i); gap; gap--)
			write_byte(enc, ram, i - gap, ram->have[i - gap]);
		write_byte(enc, ram, i, ram->want[i]);
	}
}

static void update(struct lcd204_encoder *enc, const struct ram *ram)
{
	unsigned int start;

	/* Stale bytes that begin at the address counter go first, which saves an address op. */
	for (start = ram->size - 1; start; start--)
		if (is_stale(ram, start) && !is_stale(ram, start - 1) &&
		    enc->glass.address == address_of(enc, ram, start))
			break;

	update_range(enc, ram, start, ram->size);
	update_range(enc, ram, 0, start);
}

static unsigned int stale_slots(const struct ram *cgram)
{
	unsigned int i, slots = 0;

	for (i = 0; i < cgram->size; i++)
		if (is_stale(cgram, i))
			slots |= BIT(i / LCD204_GLYPH_ROWS);
	return slots;
}

static bool shows_slot(s16 code, unsigned int slots)
{
	return code >= 0 && code < LCD204_FIRST_ROM_CODE && (slots & BIT(code % LCD204_SLOTS));
}

/*
 * Before the slots in the mask @redrawn get new glyphs, rewrite the cells that are to stop
 * showing them. Otherwise those cells would briefly show the wrong glyph. A cell whose
 * new code is also one of those slots shows a space until the slot is ready.
 */
static void vacate_slots(struct lcd204_encoder *enc, const struct ram *ddram, unsigned int redrawn)
{
	unsigned int i;
	s16 code;

	for (i = 0; i < ddram->size; i++) {
		if (!is_stale(ddram, i) || !shows_slot(ddram->have[i], redrawn))
			continue;
		code = ddram->want[i];
		write_byte(enc, ddram, i, shows_slot(code, redrawn) ? ' ' : code);
	}
}

/* List the ops that make the glass show @want, and assume from now on that they are sent. */
void lcd204_encode(struct lcd204_encoder *enc, const struct lcd204_frame *want)
{
	struct lcd204_frame *glass = &enc->glass;
	const struct ram ddram = {
		glass->ddram, want->ddram, LCD204_DDRAM_SIZE, false, want->address
	};
	const struct ram cgram = { glass->cgram, want->cgram, LCD204_CGRAM_SIZE, true };
	unsigned int redrawn = stale_slots(&cgram);

	enc->count = 0;

	/* The display and the cursor are turned off before the writes, and on after them. */
	if (glass->control != LCD204_ANY)
		set_register(enc, &glass->control, glass->control & want->control);
	if (redrawn) {
		vacate_slots(enc, &ddram, redrawn);
		update(enc, &cgram);
	}
	update(enc, &ddram);
	set_register(enc, &glass->address, want->address);
	set_register(enc, &glass->control, want->control);
}

/*
 * Prepare for the caller to move the address counter, as a repair does. Return the op
 * that must be sent first to hide the cursor, or 0 if there is no need.
 */
u16 lcd204_encode_release(struct lcd204_encoder *enc)
{
	enc->count = 0;
	hide_cursor(enc);
	enc->glass.address = LCD204_ANY;
	return enc->count ? enc->ops[0] : 0;
}
