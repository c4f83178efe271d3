// SPDX-License-Identifier: GPL-2.0-only
/* The model of a native I2C panel, whose controller has an I2C port of its own. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "native.h"

/* The bits of a control byte. */
#define ONE_BYTE_FOLLOWS	0x80
#define FOR_RAM			0x40

/* A backlight of one colour has "all three" on one output. */
static const struct sim_native panels[] = {
	{ "aip31068", SIM_AIP31068, 0x3e },
	{ "grove", SIM_AIP31068, 0x3e, { SIM_PCA9633, 0x62, { 2, 1, 0 } } },
	{ "grove-v5", SIM_AIP31068, 0x3e, { SIM_SGM31323, 0x30, { 0, 1, 2 } } },
	{ "waveshare", SIM_AIP31068, 0x3e, { SIM_SN3193, 0x6b, { 0, 0, 0 } } },
	{ "waveshare-rgb", SIM_AIP31068, 0x3e, { SIM_PCA9633, 0x60, { 2, 1, 0 } } },
	{ "dfrobot", SIM_AIP31068, 0x3e, { SIM_PCA9633, 0x60, { 0, 0, 0 } } },
	{ "dfrobot-v1.1", SIM_AIP31068, 0x3e, { SIM_SN3193, 0x6b, { 0, 0, 0 } } },
	{ "dfrobot-rgb", SIM_AIP31068, 0x3e, { SIM_PCA9633, 0x60, { 2, 1, 0 } } },
	{ "dfrobot-rgb-v2", SIM_AIP31068, 0x3e, { SIM_DFROBOT_RGB, 0x2d, { 0, 1, 2 } } },
	{ "st7032", SIM_ST7032, 0x3e },
	{ "st7032-5v", SIM_ST7032, 0x3e, .five_volts = true },
	{ "us2066", SIM_US2066, 0x3c },
	{ "nhd-0216", SIM_US2066, 0x3c, .sequential = true },
};

const struct sim_native *sim_native_named(const char *name)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(panels); i++)
		if (!strcmp(name, panels[i].name))
			return &panels[i];
	return NULL;
}

void sim_native_write(struct sim_native *native, struct sim_port *port, s64 now, u8 byte,
		      bool first)
{
	/* The data sheets allow a second control byte, but no clone is known to take one. */
	if (!first && native->control_is_next)
		port->counts.violations[SIM_CHAINED_CONTROL]++;
	if (first || native->control_is_next) {
		native->control = byte;
		native->control_is_next = false;
		return;
	}
	sim_port_take(port, now, native->control & FOR_RAM ? SIM_RS | byte : byte);
	native->control_is_next = native->control & ONE_BYTE_FOLLOWS;
}
