// SPDX-License-Identifier: GPL-2.0-only
/* The test board: the cable between its chips and the model. */
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/ktime.h>

#include "board.h"

/* Crossing two lines is its own inverse, so this serves both directions. */
static u16 cross(const struct sim_wiring *wiring, u16 lines)
{
	u16 a = BIT(wiring->swap[0]), b = BIT(wiring->swap[1]);

	return !(lines & a) != !(lines & b) ? lines ^ a ^ b : lines;
}

/* What one controller gets of the module's inputs. */
static u16 inputs(int port, u16 levels)
{
	return (levels & ~(SIM_E | SIM_E2)) | (levels & (port ? SIM_E2 : SIM_E) ? SIM_E : 0);
}

/* The model's clock runs ahead while a write is on its way. */
s64 sim_board_now(const struct sim_board *board)
{
	return max_t(s64, ktime_get_ns(), board->lands_at);
}

/* Carry what the host puts out along the cable. Control lines have pull-downs. */
void sim_board_propagate(struct sim_board *board)
{
	const struct sim_wiring *wiring = &board->wiring;
	u16 levels, driven, held;
	int i;

	if (wiring->native)
		return;
	if (wiring->backpack && board->pack.chip == SIM_74HC595)
		sim_backpack_clock(&board->pack, board->gpio_levels & board->gpio_outputs);

	if (wiring->address && !board->port.powered) {
		levels = 0;
		driven = 0;
	} else if (wiring->backpack) {
		levels = sim_backpack_levels(&board->pack, wiring->floating, &driven);
	} else {
		driven = board->gpio_outputs;
		held = driven | board->gpio_pulled;
		levels = (board->gpio_levels & driven) | (board->gpio_pulled_up & ~driven);
		levels = ((levels ^ wiring->inverted) & held) | (wiring->floating & ~held);
	}

	board->signals = levels;
	for (i = 0; i < sim_board_ports(board) && !wiring->unplugged; i++)
		sim_port_drive(sim_board_port(board, i), sim_board_now(board),
			       inputs(i, cross(wiring, levels)), cross(wiring, driven));
}
EXPORT_SYMBOL_GPL(sim_board_propagate);

/* The levels of the data lines at the host's end. */
u8 sim_board_sense(struct sim_board *board)
{
	const struct sim_wiring *wiring = &board->wiring;
	struct sim_port *port = sim_board_port(board, board->second.levels & SIM_E);

	if (wiring->unplugged)
		return board->signals ^ wiring->inverted;
	return cross(wiring, sim_port_sense(port, ktime_get_ns())) ^ wiring->inverted;
}

/* Set the bus's speed, and what the bare adapter says that it is: 0 for nothing. */
void sim_board_clock_i2c(struct sim_board *board, unsigned int khz, unsigned int declared_khz)
{
	board->wiring.i2c_khz = khz;
	board->bare.clock[0] = PROPERTY_ENTRY_U32(declared_khz ? "clock-frequency" : "nothing",
						  declared_khz * 1000);
}
EXPORT_SYMBOL_GPL(sim_board_clock_i2c);

/*
 * Move the module to a backpack that has just been given power, and so has every
 * line high or an input. It is at @address of the bare adapter or, if that is 0,
 * the expander on the other.
 */
int sim_board_move(struct sim_board *board, const char *name, u16 address)
{
	int ret;

	spin_lock(&board->lock);
	ret = sim_backpack_choose(&board->pack, name);
	if (!ret) {
		board->wiring.backpack = true;
		board->wiring.native = false;
		board->wiring.address = address;
		sim_board_propagate(board);
	}
	spin_unlock(&board->lock);
	sim_board_zero_counts(board);
	return ret;
}

/* Put a backpack or a native I2C panel on the bare adapter, at @address or its usual one. */
int sim_board_fit(struct sim_board *board, const char *name, u16 address)
{
	const struct sim_native *native = sim_native_named(name);

	if (!native)
		return sim_board_move(board, name, address ?: 0x27);

	sim_board_choose(board, native->kind);
	spin_lock(&board->lock);
	board->native = *native;
	sim_lamp_power_up(&board->native.lamp);
	board->port.controller.five_volts = native->five_volts;
	board->port.controller.sequential = native->sequential;
	board->wiring.backpack = true;
	board->wiring.native = true;
	board->wiring.address = address ?: native->address;
	spin_unlock(&board->lock);
	sim_board_zero_counts(board);
	return 0;
}
EXPORT_SYMBOL_GPL(sim_board_fit);

/* A 20x4 module on the GPIO chip, which has had power for a second and nothing else. */
void sim_board_reset(struct sim_board *board)
{
	spin_lock(&board->lock);
	board->wiring = (struct sim_wiring){
		.glass = { .rows = 4, .columns = 20, .fold = 20 },
		.floating = 0xff,
		.posted = true,
	};
	sim_board_clock_i2c(board, 100, 100);
	board->gpio_levels = 0;
	board->gpio_outputs = 0;
	board->gpio_pulled = 0;
	board->gpio_pulled_up = 0;
	board->duty[SIM_PWM_CONTRAST] = -1;
	board->duty[SIM_PWM_BACKLIGHT] = -1;
	sim_port_init(&board->port);
	sim_port_power(&board->port, (s64)ktime_get_ns() - NSEC_PER_SEC, true);
	board->second = board->port;
	sim_board_propagate(board);
	spin_unlock(&board->lock);
	sim_board_zero_counts(board);
}
EXPORT_SYMBOL_GPL(sim_board_reset);

/* Change the module for another kind that has had power for a second. */
void sim_board_choose(struct sim_board *board, enum sim_kind kind)
{
	spin_lock(&board->lock);
	board->port.controller.kind = kind;
	sim_port_power(&board->port, 0, false);
	sim_port_power(&board->port, (s64)ktime_get_ns() - NSEC_PER_SEC, true);
	board->second = board->port;
	spin_unlock(&board->lock);
}
EXPORT_SYMBOL_GPL(sim_board_choose);

/* A backpack on the same supply comes up with the module, and so makes no edges. */
static void switch_module(struct sim_board *board, bool on)
{
	bool comes_up = on && !board->port.powered;
	u16 levels, driven;

	sim_port_power(&board->port, ktime_get_ns(), on);
	sim_port_power(&board->second, ktime_get_ns(), on);
	if (board->wiring.address && comes_up) {
		board->native.locked_up = false;
		sim_lamp_power_up(&board->native.lamp);
		sim_backpack_power_up(&board->pack);
		levels = sim_backpack_levels(&board->pack, board->wiring.floating, &driven);
		board->port.levels = inputs(0, levels);
		board->second.levels = inputs(1, levels);
	}
	sim_board_propagate(board);
}

void sim_board_power(struct sim_board *board, bool on)
{
	int i;

	spin_lock(&board->lock);
	/* The supply's switch does not wait for the GPIO chip. */
	if (!on && board->lands_at > (s64)ktime_get_ns())
		board->port.counts.violations[SIM_HIGH_UNPOWERED]++;
	/* Whatever is high at either end of an outage was high during it. */
	sim_board_propagate(board);
	for (i = 0; i < SIM_PWMS; i++)
		if (on != board->port.powered && board->duty[i] > 0)
			board->port.counts.violations[SIM_HIGH_UNPOWERED]++;
	switch_module(board, on);
	spin_unlock(&board->lock);
}
EXPORT_SYMBOL_GPL(sim_board_power);

/*
 * The cable carries the module's power too. The signals arrive with that power, so the
 * levels that the module last saw before it was unplugged make no edges.
 */
void sim_board_plug(struct sim_board *board, bool in)
{
	spin_lock(&board->lock);
	if (in && board->wiring.unplugged) {
		board->port.levels = inputs(0, cross(&board->wiring, board->signals));
		board->second.levels = inputs(1, cross(&board->wiring, board->signals));
	}
	board->wiring.unplugged = !in;
	switch_module(board, in);
	spin_unlock(&board->lock);
}
EXPORT_SYMBOL_GPL(sim_board_plug);

/* Noise that the controller takes for an instruction. */
void sim_board_instruct_port(struct sim_board *board, int port, u8 code)
{
	spin_lock(&board->lock);
	sim_controller_instruct(&sim_board_port(board, port)->controller, code);
	sim_board_port(board, port)->mid_byte = false;
	spin_unlock(&board->lock);
}
EXPORT_SYMBOL_GPL(sim_board_instruct_port);

void sim_board_zero_counts(struct sim_board *board)
{
	spin_lock(&board->lock);
	sim_port_zero_counts(&board->port);
	sim_port_zero_counts(&board->second);
	memset(&board->counts, 0, sizeof(board->counts));
	spin_unlock(&board->lock);
}
EXPORT_SYMBOL_GPL(sim_board_zero_counts);
