// SPDX-License-Identifier: GPL-2.0-only
/* Bringing the controller to a known state, and finding out if it still is in one. */
#include <linux/device.h>
#include <linux/minmax.h>

#include "controller.h"

/*
 * With read-back, a controller is taken to be this slow until its speed has been measured.
 * A busy flag that is still set after an instruction's time at this speed counts as stuck.
 */
#define SLOWEST_KHZ	100U
#define MEASURE_STEPS	8

/*
 * The address that is set and read back. It exists in every line mode, and neither
 * floating lines nor a bus that is half a byte out of step can read as it.
 */
#define TEST_ADDRESS		0x45
#define SET_TEST_ADDRESS	(LCD204_SET_DDRAM | TEST_ADDRESS)

#define MAX_OPS		32
#define INCREMENT	(LCD204_ENTRY | LCD204_ENTRY_INCREMENT)

/*
 * A repair ends with the first of these scripts, and an initialisation with one of the others.
 * Each has a home to undo any display shift, since on some clones a clear does not.
 */
static const u16 restore[] = { INCREMENT, LCD204_HOME | LCD204_SLOW, 0 };
static const u16 blank_and_on[] = {
	LCD204_CONTROL, LCD204_CLEAR | LCD204_SLOW, INCREMENT,
	LCD204_CONTROL | LCD204_CONTROL_DISPLAY, LCD204_HOME | LCD204_SLOW, 0
};

static const u16 blank_and_off[] = {
	LCD204_CONTROL, LCD204_CLEAR | LCD204_SLOW, INCREMENT, LCD204_HOME | LCD204_SLOW, 0
};

/*
 * Returns the selected controller's speed, in kHz.
 *
 * Polling the busy flag would turn the data lines round twice for every byte.
 * It is cheaper to find out once how long an instruction takes, by bisection.
 * Being preempted meanwhile can only make the controller seem slower.
 */
static unsigned int measure(struct lcd204_controller *ctl)
{
	struct lcd204_bus *bus = ctl->bus;
	u32 busy = 0, done = lcd204_bus_busy_ns(bus, LCD204_SET_DDRAM);
	u32 best = done, took = done, delay, khz;
	unsigned int step;
	u8 status;

	status = lcd204_bus_query(bus, SET_TEST_ADDRESS, &took);
	ctl->flag_stuck |= status == (LCD204_STATUS_BUSY | TEST_ADDRESS);
	if (ctl->flag_stuck && !ctl->flag_reported) {
		dev_warn(ctl->dev, "the busy flag does not clear; using timed waits\n");
		ctl->flag_reported = true;
	}
	/* If the type has a fixed time for an instruction, that says nothing of its clock. */
	if (status != TEST_ADDRESS || bus->timing.instruction_ns)
		return ctl->khz;

	for (step = 0; step < MEASURE_STEPS; step++) {
		delay = (busy + done) / 2;
		took = delay;
		if (lcd204_bus_query(bus, SET_TEST_ADDRESS, &took) == TEST_ADDRESS) {
			done = delay;
			best = min(best, took);
		} else {
			busy = delay;
		}
	}

	/* The margin is for drift, and for a counter that steps after the flag falls. */
	best = max_t(u32, best + best / 16, NSEC_PER_USEC);
	khz = LCD204_INSTRUCTION_US * NSEC_PER_USEC * LCD204_NOMINAL_KHZ / best;
	/* A flag that was never seen set is no evidence of speed. */
	return busy ? khz : min(khz, ctl->khz);
}

/*
 * Select every controller and drive the lines low. Then wait as long as a clear takes,
 * since the controller may have taken whatever upset it for one.
 */
static void begin(struct lcd204_controller *ctl, bool from_power)
{
	struct lcd204_bus *bus = ctl->bus;

	bus->selected = BIT(ctl->count) - 1;
	bus->timing.khz = ctl->read_back ? min(ctl->khz, SLOWEST_KHZ) : ctl->khz;
	bus->timing.instruction_ns = ctl->type->instruction_us * NSEC_PER_USEC;
	if (from_power)
		lcd204_bus_quiet_for(bus, ctl->type->power_on_ms * NSEC_PER_MSEC);
	lcd204_bus_reset(bus);
	lcd204_bus_quiet_for(bus, lcd204_bus_busy_ns(bus, LCD204_SLOW));
}

/* Add @script, less its ops with a flag of @skip, to the @count in @ops. Returns the new count. */
static unsigned int append(const struct lcd204_controller *ctl, u16 ops[MAX_OPS],
			   unsigned int count, const u16 *script, u16 skip)
{
	u16 op;

	while (script && (op = *script++) && count < MAX_OPS) {
		if (ctl->one_line && !(op & LCD204_EXTENDED) &&
		    fls(op & U8_MAX) == fls(LCD204_FUNCTION))
			op &= ~LCD204_FUNCTION_2LINES;
		if (!(op & skip))
			ops[count++] = op;
	}
	return count;
}

/* Send all controllers the script @first, the type's modes and @last; then measure their speed. */
static void run_scripts(struct lcd204_controller *ctl, bool from_power, const u16 * const first[2],
			const u16 *last)
{
	struct lcd204_bus *bus = ctl->bus;
	/*
	 * A panic has too little time for a slow controller's slow ops. Those that follow
	 * @first only undo rare effects of noise, so the text is given their time.
	 */
	u16 skip = bus->panicking && ctl->khz * 1000 < LCD204_DEFAULT_HZ ? LCD204_SLOW : 0;
	unsigned int i, count, khz = UINT_MAX;
	u16 ops[MAX_OPS];

	count = append(ctl, ops, 0, first[bus->width == 4], 0);
	count = append(ctl, ops, count, ctl->type->modes[bus->width == 4], skip);
	if (from_power && ctl->type->settle_ms) {
		lcd204_bus_send(bus, ops, count);
		if (!bus->error)
			lcd204_bus_quiet_for(bus, ctl->type->settle_ms * NSEC_PER_MSEC);
		count = 0;
	}
	lcd204_bus_send(bus, ops, append(ctl, ops, count, last, skip));
	if (!ctl->read_back)
		return;

	ctl->flag_stuck = false;
	for (i = 0; i < ctl->count; i++) {
		bus->selected = BIT(i);
		khz = min(khz, measure(ctl));
	}
	bus->timing.khz = khz;
}

/* Initialise a controller that may just have been given power. Its RAM is then unknown. */
void lcd204_controller_start(struct lcd204_controller *ctl, bool display_on)
{
	begin(ctl, true);
	run_scripts(ctl, true, ctl->type->start, display_on ? blank_and_on : blank_and_off);
}

/*
 * Bring the controller back into step, and restore every mode but display control. A healthy
 * panel shows no sign of this. @hide is the op that hides its cursor first, or 0.
 */
void lcd204_controller_repair(struct lcd204_controller *ctl, u16 hide)
{
	/* A controller that is wrongly in 8-bit mode executes each half, the first as a clear. */
	u16 halves[] = { hide | LCD204_ONCE | LCD204_SLOW, (u8)(hide << 4) | LCD204_ONCE };
	struct lcd204_bus *bus = ctl->bus;
	/* A panel on I2C that did not answer may have been without power. */
	bool from_power = bus->error && bus->remote;

	begin(ctl, from_power);
	if (hide)
		lcd204_bus_send(bus, bus->width == 4 ? halves : &hide, 8 / bus->width);
	run_scripts(ctl, from_power, ctl->type->repair, restore);
}

/*
 * Returns whether each controller is there, in step, and as fast as it is taken to be.
 * Finding that out moves the address counter.
 */
bool lcd204_controller_answers(struct lcd204_controller *ctl)
{
	u8 ignored = ctl->flag_stuck ? LCD204_STATUS_BUSY : 0;
	unsigned int i;
	u32 ns;

	for (i = 0; i < ctl->count; i++) {
		ctl->bus->selected = BIT(i);
		ns = lcd204_bus_busy_ns(ctl->bus, LCD204_SET_DDRAM);
		if ((lcd204_bus_query(ctl->bus, SET_TEST_ADDRESS, &ns) & ~ignored) != TEST_ADDRESS)
			return false;
	}
	return true;
}
