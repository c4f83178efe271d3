// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test board's PWM chip: contrast and backlight. Like a BeagleBone's, it
 * cannot tell its state, goes by the PWM core's copy of that, counts references to
 * its clock, and holds a stopped channel low whatever its polarity. Whether freeing a
 * channel drops its reference depends on the kernel, so a test chooses.
 */
#include <linux/pwm.h>

#include "board.h"
#include "compat.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim_board *board = dev_get_drvdata(pwmchip_parent(chip));
	int *references = &board->pwm_references[pwm->hwpwm];
	int duty = pwm_get_relative_duty_cycle(state, 100);
	int ret = -EIO;

	if (state->polarity == PWM_POLARITY_INVERSED)
		duty = 100 - duty;

	spin_lock(&board->lock);
	if (!board->wiring.pwm_failing) {
		if (state->enabled != pwm->state.enabled) {
			/* Its registers have no clock then. */
			WARN_ON(!state->enabled && !*references);
			*references += state->enabled ? 1 : -1;
		}
		board->duty[pwm->hwpwm] = *references && state->enabled ? duty : 0;
		if (board->duty[pwm->hwpwm] && !board->port.powered)
			board->port.counts.violations[SIM_HIGH_UNPOWERED]++;
		ret = 0;
	}
	spin_unlock(&board->lock);
	return ret;
}

static void sim_pwm_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct sim_board *board = dev_get_drvdata(pwmchip_parent(chip));

	spin_lock(&board->lock);
	if (!board->wiring.pwm_outlasts_user) {
		board->pwm_references[pwm->hwpwm] = 0;
		board->duty[pwm->hwpwm] = min(board->duty[pwm->hwpwm], 0);
	}
	spin_unlock(&board->lock);
}

static const struct pwm_ops sim_pwm_ops = {
	.free = sim_pwm_free,
	.apply = sim_pwm_apply,
};

int sim_pwm_add(struct device *dev)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(dev, SIM_PWMS, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(dev, chip);
}
