// SPDX-License-Identifier: GPL-2.0-only
/* The test board's pin controller, which can take the backlight's pad from the PWM chip. */
#include <linux/device.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>

#include "board.h"

#if IS_ENABLED(CONFIG_OF) && IS_ENABLED(CONFIG_PINMUX) && IS_ENABLED(CONFIG_GENERIC_PINCONF)
static const struct pinctrl_pin_desc pad = PINCTRL_PIN(0, "light");

static int count_one(struct pinctrl_dev *pads)
{
	return 1;
}

static const char *group_name(struct pinctrl_dev *pads, unsigned int group)
{
	return pad.name;
}

static const char *function_name(struct pinctrl_dev *pads, unsigned int function)
{
	return "parked";
}

static int group_pins(struct pinctrl_dev *pads, unsigned int group, const unsigned int **pins,
		      unsigned int *count)
{
	*pins = &pad.number;
	*count = 1;
	return 0;
}

static int function_groups(struct pinctrl_dev *pads, unsigned int function,
			   const char * const **groups, unsigned int *count)
{
	*groups = &pad.name;
	*count = 1;
	return 0;
}

static int park(struct pinctrl_dev *pads, unsigned int function, unsigned int group)
{
	struct sim_board *board = pinctrl_dev_get_drvdata(pads);

	WRITE_ONCE(board->parked, true);
	return 0;
}

static int unpark(struct pinctrl_dev *pads, unsigned int pin)
{
	struct sim_board *board = pinctrl_dev_get_drvdata(pads);

	WRITE_ONCE(board->parked, false);
	return 0;
}

static const struct pinctrl_ops group_ops = {
	.get_groups_count = count_one,
	.get_group_name = group_name,
	.get_group_pins = group_pins,
	.dt_node_to_map = pinconf_generic_dt_node_to_map_group,
	.dt_free_map = pinconf_generic_dt_free_map,
};

static const struct pinmux_ops function_ops = {
	.get_functions_count = count_one,
	.get_function_name = function_name,
	.get_function_groups = function_groups,
	.set_mux = park,
	.free = unpark,
};

static struct pinctrl_desc desc = {
	.name = "lcd204-sim",
	.pins = &pad,
	.npins = 1,
	.pctlops = &group_ops,
	.pmxops = &function_ops,
	.owner = THIS_MODULE,
};

int sim_pads_add(struct device *dev)
{
	struct pinctrl_dev *pads;

	return devm_pinctrl_register_and_init(dev, &desc, dev_get_drvdata(dev), &pads) ?:
	       pinctrl_enable(pads);
}
#else
int sim_pads_add(struct device *dev)
{
	return 0;
}
#endif
