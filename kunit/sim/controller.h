/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The model of the controller, instruction by instruction: its RAM, its modes,
 * and what they put on the glass. It knows nothing of pins or time, and also
 * compiles in user space. It shares no code or constants with the driver.
 */
#ifndef SIM_CONTROLLER_H
#define SIM_CONTROLLER_H

#include <linux/types.h>

/* What sim_controller_cell() gives for a cell that is not being scanned. */
#define SIM_DARK	(-1)

/*
 * How the glass is bonded to the controller: rows 3 and 4 start @fold cells along.
 * The right half of a @split row is the controller's second line.
 */
struct sim_glass {
	int rows;
	int columns;
	int fold;
	bool split;
};

/* Those from SIM_AIP31068 on have an I2C port in place of the parallel one. */
enum sim_kind { SIM_HD44780, SIM_KS0073, SIM_WS0010, SIM_AIP31068, SIM_ST7032, SIM_US2066 };

struct sim_controller {
	/* Where controllers differ. */
	enum sim_kind kind;
	bool five_volts;	/* an ST7032's supply, which is otherwise 3.3 V */
	bool sequential;	/* a US2066's segments are bonded to the glass in order */
	u8 clear_fill;
	bool clear_does_not_home;
	bool long_lines;	/* the counter goes on from 0x27 to 0x28, and not to 0x40 */

	u8 ddram[80];
	u8 cgram[64];
	u8 counter;
	bool in_cgram;
	int shift;
	bool increment, auto_shift;
	bool display, cursor, blink;
	bool eight_bit, two_lines, four_lines, tall_font;

	struct {
		bool extended;	/* RE: the other instruction set */
		bool wide_font, reversed, mirrored, asleep, in_segram;
		u8 scrolling_lines, scrolled_dots;
	} ks0073;

	struct {
		bool graphics, converter_off;
		u8 font;
	} ws0010;

	struct {
		bool extended;	/* IS: the other instruction table */
		bool booster, follower, quarter_bias, in_icons;
		u8 ratio, contrast;
	} st7032;

	struct {
		bool extended, second_table, oled_set;	/* RE, IS and SD */
		u8 awaited;	/* the instruction whose value comes next, or 0 */
		bool double_height, blinking_slots, reversed, wide_font, inverting_cursor;
		u8 direction, scrolled_dots;
		u8 regulator, rom, level, clock, phases, segments, vcomh, gpio, fade;
	} us2066;

	/* What an onlooker could have noticed. */
	unsigned int cell_changes;
	unsigned int glyph_changes;
	unsigned int upsets;		/* clears, blankings, shifts, changes of scan */
	unsigned int bad_addresses;	/* accesses to DDRAM that does not exist */
};

void sim_controller_reset(struct sim_controller *c);
void sim_controller_instruct(struct sim_controller *c, u8 code);
void sim_controller_write(struct sim_controller *c, u8 byte);
u8 sim_controller_peek(const struct sim_controller *c);
void sim_controller_read(struct sim_controller *c);

int sim_controller_cell(const struct sim_controller *c, const struct sim_glass *glass,
			int row, int column);
bool sim_controller_cursor_at(const struct sim_controller *c, const struct sim_glass *glass,
			      int *row, int *column);

#endif
