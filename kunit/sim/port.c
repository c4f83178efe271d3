// SPDX-License-Identifier: GPL-2.0-only
/* The model of the controller, pin by pin. */
#include <linux/export.h>
#include <linux/string.h>

#include "port.h"

#define LONG_AGO	(-1000000000LL)

const char * const sim_violation_names[SIM_VIOLATIONS] = {
	[SIM_E_CYCLE] = "e_cycle",
	[SIM_E_HIGH] = "e_high",
	[SIM_ADDRESS_SETUP] = "address_setup",
	[SIM_ADDRESS_HOLD] = "address_hold",
	[SIM_DATA_SETUP] = "data_setup",
	[SIM_DATA_HOLD] = "data_hold",
	[SIM_READ_EARLY] = "read_early",
	[SIM_SENT_WHILE_BUSY] = "sent_while_busy",
	[SIM_SOON_AFTER_FLAG] = "soon_after_flag",
	[SIM_SOON_AFTER_POWER] = "soon_after_power",
	[SIM_CONTENTION] = "contention",
	[SIM_HIGH_UNPOWERED] = "high_unpowered",
	[SIM_BAD_ADDRESS] = "bad_address",
	[SIM_BOOSTER_AT_5V] = "booster_at_5v",
	[SIM_CHAINED_CONTROL] = "chained_control",
};
EXPORT_SYMBOL_GPL(sim_violation_names);

static bool violated_if(struct sim_port *port, bool broken, enum sim_violation what)
{
	port->counts.violations[what] += broken;
	return broken;
}

static bool too_soon(struct sim_port *port, s64 ns, unsigned int limit, enum sim_violation what)
{
	return violated_if(port, ns < limit * port->stretch, what);
}

/* A slow clone with no working reset circuit, as yet without power. */
void sim_port_init(struct sim_port *port)
{
	memset(port, 0, sizeof(*port));
	port->controller.clear_fill = 0x20;
	port->controller.long_lines = true;
	port->slow_clear = true;
	port->khz = 190;
	port->stretch = 1;
	port->e_rose = LONG_AGO;
	port->e_fell = LONG_AGO;
	port->address_moved = LONG_AGO;
	port->data_moved = LONG_AGO;
}
EXPORT_SYMBOL_GPL(sim_port_init);

void sim_port_power(struct sim_port *port, s64 now, bool on)
{
	struct sim_controller *c = &port->controller;
	u32 noise = now;
	int i;

	if (on == port->powered)
		return;
	port->powered = on;
	port->powered_at = now;
	port->busy_until = now;
	port->mid_byte = false;
	port->flag_read = false;
	port->zeros = 0;
	port->function_sets_owed = 0;
	if (c->kind == SIM_HD44780 || c->kind == SIM_KS0073 || c->kind == SIM_AIP31068)
		port->function_sets_owed = port->resets_itself ? 0 : 3;

	sim_controller_reset(c);
	for (i = 0; i < 80; i++) {
		noise = noise * 1664525 + 1013904223;
		if (!port->resets_itself)
			c->ddram[i] = noise >> 24;
		c->cgram[i % 64] = noise >> 16;
	}
}
EXPORT_SYMBOL_GPL(sim_port_power);

static void be_busy(struct sim_port *port, s64 now, u32 ns)
{
	port->busy_until = now + ns;
	port->counts.busy_ns += ns;
	port->flag_read = false;
}

static u32 execution_ns(const struct sim_port *port, u32 us_at_270_khz)
{
	/* An ST7032 takes 26.3 us at 380 kHz, and its oscillator may be as slow as 350. */
	if (port->controller.kind == SIM_ST7032 && us_at_270_khz < 100)
		return 26300 * 380 / 350;
	return us_at_270_khz * 270000 / port->khz;
}

static u32 instruction_ns(const struct sim_port *port, u8 code)
{
	if (code < 1 || code > 3 || port->controller.us2066.oled_set)
		return port->controller.kind == SIM_WS0010 ? 600000 : execution_ns(port, 39);
	if (!port->slow_clear)
		return execution_ns(port, 1530);
	return port->khz < 190 ? 6200000 * 190 / port->khz : 6200000;
}

/* Until it has had three 8-bit function sets, the controller heeds nothing else. */
static void wake(struct sim_port *port, s64 now, u16 value)
{
	u32 ns = execution_ns(port, 39);

	if ((value & (SIM_RS | 0xf0)) == 0x30) {
		sim_controller_instruct(&port->controller, value);
		if (port->function_sets_owed == 3)
			ns = 4100000;
		else if (port->function_sets_owed == 2 && ns < 100000)
			ns = 100000;
		port->function_sets_owed--;
	}
	be_busy(port, now, ns);
}

static unsigned int changes(const struct sim_controller *c)
{
	return c->cell_changes + c->glyph_changes + c->upsets;
}

static void count_bad_addresses(struct sim_port *port)
{
	port->counts.violations[SIM_BAD_ADDRESS] += port->controller.bad_addresses;
	port->controller.bad_addresses = 0;
}

static void take_write(struct sim_port *port, s64 now, u16 value)
{
	struct sim_controller *c = &port->controller;
	unsigned int index = port->counts.instructions + port->counts.data_writes;
	unsigned int before = changes(c);

	if (index < SIM_LOG_SIZE)
		port->log[index] = (struct sim_transfer){ now, value };
	if (value & SIM_RS)
		port->counts.data_writes++;
	else
		port->counts.instructions++;

	if (port->function_sets_owed) {
		wake(port, now, value);
	} else if (value & SIM_RS) {
		sim_controller_write(c, value);
		be_busy(port, now, execution_ns(port, 43));
	} else {
		sim_controller_instruct(c, value);
		be_busy(port, now, instruction_ns(port, value));
	}

	if (changes(c) != before)
		port->changed_at = port->busy_until;
	if (port->observer)
		port->observer(port, port->observer_data);
}

static bool glitch(unsigned int *countdown)
{
	return *countdown && !--*countdown;
}

/* A controller's I2C port has acknowledged @value, which has SIM_RS if it is for RAM. */
void sim_port_take(struct sim_port *port, s64 now, u16 value)
{
	struct sim_controller *c = &port->controller;
	bool was_on = c->display, was_following = c->st7032.follower;

	port->e_fell = now;
	if (glitch(&port->lose_pulse) ||
	    violated_if(port, now - port->powered_at < 40000000, SIM_SOON_AFTER_POWER) ||
	    violated_if(port, now < port->busy_until, SIM_SENT_WHILE_BUSY))
		return;
	take_write(port, now, value);
	if (glitch(&port->double_pulse))
		take_write(port, now, value);
	count_bad_addresses(port);

	/* An ST7032 gives its V0 200 ms to settle before the display is turned on. */
	if (c->st7032.follower && !was_following)
		port->follower_on_at = now;
	violated_if(port, c->st7032.follower && c->display && !was_on &&
		    now - port->follower_on_at < 200000000, SIM_SOON_AFTER_POWER);
	violated_if(port, c->st7032.booster && c->five_volts, SIM_BOOSTER_AT_5V);
}

static void take_read(struct sim_port *port, s64 now, bool data)
{
	port->counts.reads++;
	if (!data) {
		port->flag_read = true;
	} else if (!port->function_sets_owed) {
		sim_controller_read(&port->controller);
		be_busy(port, now, execution_ns(port, 43));
	}
}

static void latch(struct sim_port *port, s64 now, u16 levels)
{
	u8 byte = levels;

	port->zeros = levels & (SIM_RS | SIM_RW | 0xf0) ? 0 : port->zeros + 1;
	if (!port->controller.eight_bit) {
		/* A WS0010 takes a fifth 0 for a first half, whatever came before. */
		port->mid_byte = !port->mid_byte ||
				 (port->controller.kind == SIM_WS0010 && port->zeros >= 5);
		if (port->mid_byte) {
			port->first_half = byte & 0xf0;
			return;
		}
		byte = port->first_half | byte >> 4;
	}

	if (levels & SIM_RW)
		take_read(port, now, levels & SIM_RS);
	else
		take_write(port, now, (levels & SIM_RS) | byte);
	count_bad_addresses(port);
}

static void enable_rises(struct sim_port *port, s64 now, u16 levels)
{
	const struct sim_controller *c = &port->controller;
	s64 start_ns = c->kind == SIM_WS0010 ? 500000000 : 40000000;
	bool busy = now < port->busy_until;
	bool status_read = (levels & (SIM_RS | SIM_RW)) == SIM_RW;

	too_soon(port, now - port->e_rose, 1200, SIM_E_CYCLE);
	too_soon(port, now - port->address_moved, 60, SIM_ADDRESS_SETUP);
	port->e_rose = now;

	port->refusing = violated_if(port, now - port->powered_at < start_ns, SIM_SOON_AFTER_POWER);
	if (!port->refusing && !status_read)
		port->refusing = violated_if(port, busy, SIM_SENT_WHILE_BUSY);
	/* Hitachi's figure: 1.5 cycles of the oscillator. */
	if (!port->refusing && !status_read && port->flag_read)
		port->refusing = violated_if(port, now - port->busy_until < 1500000 / port->khz,
					     SIM_SOON_AFTER_FLAG);

	if (!(levels & SIM_RW))
		return;
	if (status_read)
		port->output = (busy || port->flag_stuck ? 0x80 : 0) | c->counter;
	else
		port->output = sim_controller_peek(c);
	if (port->mid_byte)
		port->output <<= 4;
}

static void enable_falls(struct sim_port *port, s64 now, u16 levels)
{
	too_soon(port, now - port->e_rose, 450, SIM_E_HIGH);
	if (!(levels & SIM_RW))
		too_soon(port, now - port->data_moved, 195, SIM_DATA_SETUP);
	port->e_fell = now;

	if (glitch(&port->lose_pulse) || port->refusing)
		return;
	latch(port, now, levels);
	if (glitch(&port->double_pulse))
		latch(port, now, levels);
}

/* The data lines that the controller is driving. */
static u8 outputs(const struct sim_port *port)
{
	if (!port->powered || (port->levels & (SIM_E | SIM_RW)) != (SIM_E | SIM_RW))
		return 0;
	return port->controller.eight_bit ? 0xff : 0xf0;
}

/**
 * sim_port_drive() - change the module's inputs, all at one instant
 * @port: the model
 * @now: that instant
 * @levels: the level of each input; of a data line nobody drives, where it floats
 * @driven: the data lines that the host drives
 */
void sim_port_drive(struct sim_port *port, s64 now, u16 levels, u8 driven)
{
	u16 old = port->levels, moved = old ^ levels;

	port->levels = levels;
	port->counts.rw_rises += !!(moved & levels & SIM_RW);
	if (!port->powered) {
		violated_if(port, levels & (~SIM_DB | driven), SIM_HIGH_UNPOWERED);
		return;
	}

	if (moved & old & SIM_E)
		enable_falls(port, now, old);
	if (moved & (SIM_RS | SIM_RW)) {
		too_soon(port, old & SIM_E ? 0 : now - port->e_fell, 20, SIM_ADDRESS_HOLD);
		port->address_moved = now;
	}
	if (moved & SIM_DB) {
		if (!(old & SIM_RW))
			too_soon(port, now - port->e_fell, 10, SIM_DATA_HOLD);
		port->data_moved = now;
	}
	if (moved & levels & SIM_E)
		enable_rises(port, now, levels);
	violated_if(port, outputs(port) & driven, SIM_CONTENTION);
}
EXPORT_SYMBOL_GPL(sim_port_drive);

/* The levels that the host finds on the data lines. */
u8 sim_port_sense(struct sim_port *port, s64 now)
{
	u8 mask = outputs(port);

	if (mask && too_soon(port, now - port->e_rose, 360, SIM_READ_EARLY))
		mask = 0;
	return (port->output & mask) | (port->levels & ~mask);
}
EXPORT_SYMBOL_GPL(sim_port_sense);

void sim_port_zero_counts(struct sim_port *port)
{
	memset(&port->counts, 0, sizeof(port->counts));
	port->controller.cell_changes = 0;
	port->controller.glyph_changes = 0;
	port->controller.upsets = 0;
}

unsigned int sim_port_violations(const struct sim_port *port)
{
	unsigned int i, sum = 0;

	for (i = 0; i < SIM_VIOLATIONS; i++)
		sum += port->counts.violations[i];
	return sum;
}
EXPORT_SYMBOL_GPL(sim_port_violations);
