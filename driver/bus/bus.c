// SPDX-License-Identifier: GPL-2.0-only
/*
 * The timing that every back end shares: how long the controller needs for an op, and
 * how to wait for it.
 *
 * The driver does not wait after an op. It records when the controller will be ready, and waits
 * for that just before the next op, which is thus prepared while the controller is still busy.
 */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "bus.h"

#define T_ADD_US	6	/* t_ADD: 1.5 oscillator cycles after the busy flag falls */
#define PAUSE_NS	(100 * NSEC_PER_USEC)	/* after the second function set at power-on */

/*
 * The data sheets give a clear or a home 1.53 ms. But slow clones take up to 4.8 ms and
 * OLEDs 6.2 ms, even if their other instructions take the usual time. So CLEAR_NS is
 * always allowed, and more only if the oscillator is slower than CLEAR_KHZ.
 */
#define CLEAR_NS	(6200 * NSEC_PER_USEC)
#define CLEAR_KHZ	190U

/* A wait that is shorter than this would be over before a sleep had begun. */
#define MIN_SLEEP_NS	7000

/*
 * Waking from a sleep takes time, some 20 microseconds on a slow board. So the bus learns
 * a lead: it asks to be woken that much early, and spins for what is then left. It aims to
 * have EARLY_NS left, which covers the rounding of a sleep to whole microseconds.
 * MAX_LEAD_NS bounds the spin when a wake-up is suddenly quicker than those before.
 */
#define EARLY_NS	450
#define MAX_LEAD_NS	30000

/* Scale a time from the data sheet to the speed of this controller. */
u32 lcd204_bus_exec_ns(const struct lcd204_bus *bus, unsigned int nominal_us)
{
	return DIV_ROUND_UP(nominal_us * (u32)NSEC_PER_USEC * LCD204_NOMINAL_KHZ, bus->timing.khz);
}

/*
 * How long the controller is busy after @op. A single pulse of E may complete a byte
 * that was left half sent, so it is given the longer time of a data byte.
 */
u32 lcd204_bus_busy_ns(const struct lcd204_bus *bus, u16 op)
{
	u32 ns;

	if (op & LCD204_SLOW)
		return DIV_ROUND_UP((u32)CLEAR_NS * CLEAR_KHZ, min(bus->timing.khz, CLEAR_KHZ));
	ns = lcd204_bus_exec_ns(bus, op & (LCD204_DATA | LCD204_ONCE) ? LCD204_DATA_US :
									LCD204_INSTRUCTION_US);
	if (!(op & LCD204_DATA))
		ns = max(ns, bus->timing.instruction_ns);
	return op & LCD204_PAUSE ? max_t(u32, ns, PAUSE_NS) : ns;
}

/* In a panic the clock cannot be trusted, so each wait is spun at once, out of a budget. */
static void spin_in_panic(struct lcd204_bus *bus, u32 ns)
{
	if (ns > bus->timing.budget_ns) {
		lcd204_bus_note(bus, -ETIME);
		return;
	}
	bus->timing.budget_ns -= ns;
	mdelay(ns / NSEC_PER_MSEC);
	udelay(DIV_ROUND_UP(ns % NSEC_PER_MSEC, NSEC_PER_USEC));
}

/* Send nothing to the selected controllers for at least @ns from now. */
void lcd204_bus_quiet_for(struct lcd204_bus *bus, u32 ns)
{
	unsigned int i;
	ktime_t ready;

	if (bus->panicking) {
		spin_in_panic(bus, ns);
		return;
	}

	/* Without high-resolution timers the clock may be a whole tick behind. */
	ready = ktime_add_ns(ktime_get(), ns + hrtimer_resolution);
	for (i = 0; i < LCD204_MAX_CONTROLLERS; i++)
		if (bus->selected & BIT(i))
			bus->timing.ready[i] = max(bus->timing.ready[i], ready);
}

/* How long until the selected controllers are ready; negative if that moment has passed. */
static s32 time_left_ns(const struct lcd204_bus *bus)
{
	ktime_t ready = 0;
	unsigned int i;

	for (i = 0; i < LCD204_MAX_CONTROLLERS; i++)
		if (bus->selected & BIT(i))
			ready = max(ready, bus->timing.ready[i]);
	/* A very late wake-up is due to preemption. Uncapped, it would teach too long a lead. */
	return max_t(s64, ktime_sub(ready, ktime_get()), -MIN_SLEEP_NS);
}

/* Wait until the controller is ready. */
void lcd204_bus_wait(struct lcd204_bus *bus)
{
	s32 left = bus->panicking ? 0 : time_left_ns(bus);
	int *lead_ns = &bus->timing.lead_ns;
	unsigned long us;

	if (left > MIN_SLEEP_NS) {
		us = max(left - *lead_ns, 0) / NSEC_PER_USEC;
		/* Only long waits get any slack, because on short ones it adds up over a frame. */
		usleep_range_state(us, us + us / 128, TASK_IDLE);

		left = time_left_ns(bus);
		*lead_ns = clamp(*lead_ns + (EARLY_NS - left) / 8, 0, MAX_LEAD_NS);
	}
	while (left > 0)
		left = time_left_ns(bus);
}

void lcd204_bus_reset(struct lcd204_bus *bus)
{
	bus->error = 0;
	bus->backend->reset(bus);
}

void lcd204_bus_send(struct lcd204_bus *bus, const u16 *ops, unsigned int count)
{
	bus->backend->send(bus, ops, count);
	if (!bus->error)
		bus->transfers += count;
}

/*
 * Send the instruction @op, and read the controller's status *@ns later. The user must have
 * asked for read-back, because a 5 V panel that drives its data lines can harm a 3.3 V host.
 */
u8 lcd204_bus_query(struct lcd204_bus *bus, u16 op, u32 *ns)
{
	u8 status = bus->backend->query(bus, op, ns);
	u32 after = lcd204_bus_exec_ns(bus, T_ADD_US);

	/* A controller that was busy may stay so for a while yet. */
	if (status & LCD204_STATUS_BUSY)
		after += lcd204_bus_busy_ns(bus, op);
	lcd204_bus_quiet_for(bus, after);
	bus->transfers++;
	return status;
}

/* Wait until all that was sent has been executed. Returns the first error. */
int lcd204_bus_finish(struct lcd204_bus *bus)
{
	lcd204_bus_wait(bus);
	if (bus->backend->check && !bus->error)
		bus->backend->check(bus);
	return bus->error;
}
