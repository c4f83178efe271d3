// SPDX-License-Identifier: GPL-2.0-only
/* The test board's GPIO chip: DB0 to DB7, RS, R/W, E and the backlight. */
#include <linux/gpio/driver.h>

#include "board.h"
#include "compat.h"

#define LINES	12

static int change(struct gpio_chip *chip, u16 mask, u16 levels, u16 to_output, u16 to_input)
{
	struct sim_board *board = gpiochip_get_data(chip);
	bool failing;

	sim_board_lock(board);
	board->gpio_calls++;
	failing = board->wiring.failing || (board->wiring.fail_call && !--board->wiring.fail_call);
	if (!failing) {
		board->gpio_levels = (board->gpio_levels & ~mask) | (levels & mask);
		board->gpio_outputs = (board->gpio_outputs | to_output) & ~to_input;
		sim_board_propagate(board);
	}
	sim_board_unlock(board);
	return failing ? -EIO : 0;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	return change(chip, 0, 0, 0, BIT(line));
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return change(chip, BIT(line), value ? BIT(line) : 0, BIT(line), 0);
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(chip);

	return READ_ONCE(board->gpio_outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
							    GPIO_LINE_DIRECTION_IN;
}

#if SIM_GPIO_SET_REPORTS
static int sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return change(chip, BIT(line), value ? BIT(line) : 0, 0, 0);
}

static int sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	return change(chip, *mask, *bits, 0, 0);
}
#else
static void sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	change(chip, BIT(line), value ? BIT(line) : 0, 0, 0);
}

static void sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	change(chip, *mask, *bits, 0, 0);
}
#endif

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_board *board = gpiochip_get_data(chip);
	unsigned long levels;
	bool failing;

	sim_board_lock(board);
	failing = board->wiring.failing;
	levels = (board->gpio_levels & board->gpio_outputs) |
		 (sim_board_sense(board) & ~board->gpio_outputs);
	sim_board_unlock(board);

	*bits = (*bits & ~*mask) | (levels & *mask);
	return failing ? -EIO : 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	return sim_gpio_get_multiple(chip, &mask, &bits) ?: !!bits;
}

int sim_gpio_add(struct device *dev)
{
	struct gpio_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->label = dev_name(dev);
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = LINES;
	chip->get_direction = sim_gpio_get_direction;
	chip->direction_input = sim_gpio_input;
	chip->direction_output = sim_gpio_output;
	chip->get = sim_gpio_get;
	chip->get_multiple = sim_gpio_get_multiple;
	chip->set = sim_gpio_set;
	chip->set_multiple = sim_gpio_set_multiple;
	return devm_gpiochip_add_data(dev, chip, dev_get_drvdata(dev));
}
