// SPDX-License-Identifier: GPL-2.0-only
/* The model of the chip that drives the backlight on a native I2C panel's board. */
#include <linux/bits.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "native.h"

enum { PCA_MODE1, PCA_MODE2, PCA_PWM0, PCA_GROUP_PWM = 6, PCA_LEDOUT = 8 };
enum { SGM_CHANNELS = 4, SGM_CURRENT1 = 6 };
enum { SN_SHUTDOWN, SN_MODE = 2, SN_PWM1 = 4, SN_UPDATE = 7, SN_CHANNELS = 0x1d };

/* Every one of these chips is dark after power-on. */
void sim_lamp_power_up(struct sim_lamp *lamp)
{
	memset(lamp->registers, 0, sizeof(lamp->registers));
	memset(lamp->loaded, 0, sizeof(lamp->loaded));
	if (lamp->chip == SIM_PCA9633) {
		lamp->registers[PCA_MODE1] = 0x11;
		lamp->registers[PCA_MODE2] = 0x05;
		lamp->registers[PCA_GROUP_PWM] = 0xff;
	} else if (lamp->chip == SIM_SN3193) {
		lamp->registers[SN_SHUTDOWN] = 0x01;
	}
}

/* The vendors write one register a message, so the model promises no more: the pointer stays. */
void sim_lamp_write(struct sim_lamp *lamp, u8 byte, bool first)
{
	const u8 *registers = lamp->registers;
	int i;

	if (first) {
		lamp->pointer = byte;
		return;
	}
	if (lamp->pointer < ARRAY_SIZE(lamp->registers))
		lamp->registers[lamp->pointer] = byte;
	if (lamp->chip != SIM_SN3193 || lamp->pointer != SN_UPDATE)
		return;
	for (i = 0; i < 3; i++)
		lamp->loaded[i] = registers[SN_CHANNELS] & BIT(i) ? registers[SN_PWM1 + i] : 0;
}

static u8 pca9633_level(const u8 *registers, int output)
{
	unsigned int mode = registers[PCA_LEDOUT] >> 2 * output & 3;
	bool asleep = registers[PCA_MODE1] & 0x10, inverted = registers[PCA_MODE2] & 0x10;
	unsigned int level = mode == 1 ? 255 : mode && !asleep ? registers[PCA_PWM0 + output] : 0;

	if (mode == 3)
		level = level * registers[PCA_GROUP_PWM] / 255;
	return inverted ? 255 - level : level;
}

/* A channel that is on passes 1 to 192 steps of current, so a level of 0 still glows. */
static u8 sgm31323_level(const u8 *registers, int output)
{
	if ((registers[SGM_CHANNELS] >> 2 * output & 3) != 1)
		return 0;
	return min(registers[SGM_CURRENT1 + output] + 1, 192) * 255 / 192;
}

u8 sim_lamp_level(const struct sim_lamp *lamp, int color)
{
	const u8 *registers = lamp->registers;
	int output = lamp->outputs[color];

	switch (lamp->chip) {
	case SIM_PCA9633:
		return pca9633_level(registers, output);
	case SIM_SGM31323:
		return sgm31323_level(registers, output);
	case SIM_SN3193:
		/* It must be out of shutdown, enabled, and not breathing. */
		if ((registers[SN_SHUTDOWN] & 0x21) != 0x20 || (registers[SN_MODE] & 0x20))
			return 0;
		return lamp->loaded[output];
	case SIM_DFROBOT_RGB:
		return registers[1 + output];
	default:
		return 0;
	}
}
EXPORT_SYMBOL_GPL(sim_lamp_level);
