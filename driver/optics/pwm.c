// SPDX-License-Identifier: GPL-2.0-only
/* The optional PWM outputs, which set the contrast and dim the backlight. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "../compat.h"
#include "../private.h"
#include "optics.h"

static bool is_named(struct device *dev, const char *name)
{
	return device_property_match_string(dev, "pwm-names", name) >= 0;
}

/* Refuse a misspelt entry of pwm-names, whose output would otherwise be silently unused. */
int lcd204_pwm_check_names(struct device *dev)
{
	int known = is_named(dev, "contrast") + is_named(dev, "backlight");

	if (!device_property_present(dev, "pwms") && !device_property_present(dev, "pwm-names"))
		return 0;
	if (!known || device_property_string_array_count(dev, "pwm-names") != known)
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must name each of pwms \"contrast\" or \"backlight\"\n");
	if (!IS_ENABLED(CONFIG_PWM))
		dev_warn(dev, "pwms ignored: the kernel has no PWM support\n");
	return 0;
}

static void disable(void *pwm)
{
	if (pwm_is_enabled(pwm))
		lcd204_pwm_set(pwm, 0, false);
}

/* Returns the output that pwm-names calls @name, NULL if there is none, or an error. */
struct pwm_device *lcd204_pwm_get(struct device *dev, const char *name)
{
	struct pwm_device *pwm;
	struct pwm_state state;
	int ret;

	if (!IS_ENABLED(CONFIG_PWM) || !is_named(dev, name))
		return NULL;

	pwm = devm_pwm_get(dev, name);
	ret = PTR_ERR_OR_ZERO(pwm);
	if (!ret) {
		pwm_init_state(pwm, &state);
		ret = state.period ? 0 : -EINVAL;
	}
	/* Freeing a channel may stop it or not. If its chip cannot say which, we stop it first. */
	if (!ret && !lcd204_pwm_reports_state(pwm)) {
		lcd204_pwm_assume_stopped(pwm);
		ret = devm_add_action_or_reset(dev, disable, pwm);
	}
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret,
					     "pwms: \"%s\" must be a free channel with a period\n",
					     name));
	return pwm;
}

/*
 * Set the duty cycle, unless @pwm is NULL. The level of a disabled output is up to
 * its driver, so an output stays @enabled at 0 percent while the panel has power.
 */
int lcd204_pwm_set(struct pwm_device *pwm, unsigned int percent, bool enabled)
{
	struct pwm_state state;

	if (!pwm)
		return 0;

	pwm_init_state(pwm, &state);
	state.enabled = enabled;
	pwm_set_relative_duty_cycle(&state, enabled ? percent : 0, LCD204_PERCENT);
	return pwm_apply_might_sleep(pwm, &state);
}
