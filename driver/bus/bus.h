/* SPDX-License-Identifier: GPL-2.0-only */
/* What carries ops to the controller, and the timing that all such back ends share. */
#ifndef LCD204_BUS_H
#define LCD204_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "protocol.h"

/* Execution times at LCD204_NOMINAL_KHZ. They stretch as the oscillator slows. */
#define LCD204_NOMINAL_KHZ	270
#define LCD204_INSTRUCTION_US	39
#define LCD204_DATA_US		43

struct device;
struct lcd204_bus;

/**
 * struct lcd204_backend - a back end; after an error, all but @reset do nothing
 * @reset: drive every line low, whatever it is believed to be
 * @send: send a list of ops, each when the controller is ready for it
 * @query: for read-back; send a short instruction, wait for *@ns, and return the busy
 *	   flag and address counter. Set *@ns to no less than the time that did pass.
 * @check: optional; look for an error that sending would not have shown
 * @release: optional; leave the hardware as other software expects it, with the text still shown
 * @set_light: set a backlight that is reached through the bus; any thread may call it.
 *	       @color is how much red, green and blue it has at 100 percent.
 * @set_contrast: set the controller's contrast register; any thread may call it
 */
struct lcd204_backend {
	void (*reset)(struct lcd204_bus *bus);
	void (*send)(struct lcd204_bus *bus, const u16 *ops, unsigned int count);
	u8 (*query)(struct lcd204_bus *bus, u16 op, u32 *ns);
	void (*check)(struct lcd204_bus *bus);
	void (*release)(struct lcd204_bus *bus);
	int (*set_light)(struct lcd204_bus *bus, unsigned int percent, const u8 color[3]);
	int (*set_contrast)(struct lcd204_bus *bus, unsigned int percent);
};

/* Which of the back end's set_light() and set_contrast() do anything, and how much. */
struct lcd204_bus_controls {
	bool has_light;
	bool has_dimmer;
	bool has_color;
	bool has_contrast;
};

/**
 * struct lcd204_timing - what the waits for the controller are worked out from
 * @khz: the frequency of its oscillator
 * @instruction_ns: the least time that an instruction is given, whatever @khz is
 * @ready: when each controller will take the next op
 * @lead_ns: how early the bus asks to be woken, so as to be running at @ready
 * @budget_ns: how much longer the bus may wait in a panic
 */
struct lcd204_timing {
	unsigned int khz;
	u32 instruction_ns;
	ktime_t ready[LCD204_MAX_CONTROLLERS];
	int lead_ns;
	u32 budget_ns;
};

/**
 * struct lcd204_bus - what carries ops to a panel
 * @backend: the back end, which sets the members down to @cost
 * @width: how many data lines there are, 4 or 8
 * @remote: the lines are behind I2C or SPI, so that changing one sleeps
 * @sluggish: each line that changes takes a transfer of its own
 * @controls: what of the backlight and the contrast is reached through the bus
 * @map: a backpack's pin map, for sysfs
 * @map.name: what it is called, or NULL if there is no backpack
 * @map.origin: whether it was "named", "detected" or "assumed"
 * @cost: how long each kind of op takes, for the encoder to choose by
 * @stopping: the display is being unbound, suspended or shut down
 * @panicking: the kernel has panicked, so the bus must not sleep, lock or read the clock
 * @timing: when the controller may be sent to
 * @error: the first failure since lcd204_bus_reset()
 * @selected: a bit for each controller that is being sent to, or waited for
 * @transfers: how many ops have been sent
 *
 * Only the display's worker changes the members from @timing on, so they have no lock. A back
 * end that has @controls shares its chip with other threads under a lock of its own.
 */
struct lcd204_bus {
	const struct lcd204_backend *backend;
	unsigned int width;
	bool remote;
	bool sluggish;
	struct lcd204_bus_controls controls;
	struct {
		const char *name;
		const char *origin;
	} map;
	struct lcd204_cost cost;
	bool stopping;
	bool panicking;

	struct lcd204_timing timing;
	int error;
	unsigned int selected;
	unsigned long transfers;
};

/* On an expander a byte takes four changes of pins. An address takes two more, to move RS. */
#define LCD204_REMOTE_COST	((struct lcd204_cost){ .data = 4, .address = 6 })

struct lcd204_bus *lcd204_gpio_bus(struct device *dev, unsigned int controllers);

void lcd204_bus_reset(struct lcd204_bus *bus);
void lcd204_bus_send(struct lcd204_bus *bus, const u16 *ops, unsigned int count);
u8 lcd204_bus_query(struct lcd204_bus *bus, u16 op, u32 *ns);
int lcd204_bus_finish(struct lcd204_bus *bus);

u32 lcd204_bus_exec_ns(const struct lcd204_bus *bus, unsigned int nominal_us);
u32 lcd204_bus_busy_ns(const struct lcd204_bus *bus, u16 op);
void lcd204_bus_quiet_for(struct lcd204_bus *bus, u32 ns);
void lcd204_bus_wait(struct lcd204_bus *bus);

/* Call this at unbind and at shutdown, when the last frame has been sent. */
static inline void lcd204_bus_release(struct lcd204_bus *bus)
{
	if (bus->backend->release)
		bus->backend->release(bus);
}

/* A back end calls this to keep @ret, if that is the first error. */
static inline void lcd204_bus_note(struct lcd204_bus *bus, int ret)
{
	if (ret < 0 && !bus->error)
		bus->error = ret;
}

#endif
