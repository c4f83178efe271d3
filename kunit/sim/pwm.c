// SPDX-License-Identifier: GPL-2.0-only
/* The test board's PWM chip: contrast and backlight. */
#include <linux/pwm.h>

#include "board.h"
#include "compat.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim_board *board = dev_get_drvdata(sim_pwmchip_parent(chip));
	int duty = state->enabled ? pwm_get_relative_duty_cycle(state, 100) : 0;
	int ret = -EIO;

	if (state->polarity == PWM_POLARITY_INVERSED)
		duty = 100 - duty;

	sim_board_lock(board);
	if (!board->wiring.pwm_failing) {
		board->duty[pwm->hwpwm] = duty;
		if (duty && !board->port.powered)
			board->port.counts.violations[SIM_HIGH_UNPOWERED]++;
		ret = 0;
	}
	sim_board_unlock(board);
	return ret;
}

/*
 * The PWM core skips a state that it believes the channel to have, and a reset
 * of the board goes behind its back. So a channel is found idle when requested.
 */
static int sim_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	pwm->state = (struct pwm_state){ };
	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.request = sim_pwm_request,
	.apply = sim_pwm_apply,
};

int sim_pwm_add(struct device *dev)
{
	struct pwm_chip *chip = sim_pwmchip_alloc(dev, SIM_PWMS);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(dev, chip);
}
