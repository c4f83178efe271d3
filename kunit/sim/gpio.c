// SPDX-License-Identifier: GPL-2.0-only
/* The test board's GPIO chip: DB0 to DB7, RS, R/W, E, the backlight and a second E. */
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/pinctrl/pinconf-generic.h>

#include "board.h"
#include "compat.h"

static const char * const line_names[] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E", "LIGHT", "E2",
};

#define LINES	ARRAY_SIZE(line_names)

#define DOZE_NS		20000
#define MIN_WAKE_NS	2000
#define MAX_WAKE_NS	5000
#define QUEUED_NS	200

/* An idle link dozes. What is sent meanwhile queues up, and lands in a burst. */
static void cross_link(struct sim_board *board)
{
	s64 now = ktime_get_ns();

	if (!board->wiring.posted)
		return;
	if (board->wiring.always_dozing || now - board->lands_at > DOZE_NS * board->port.stretch)
		now += (MIN_WAKE_NS + (u32)now % (MAX_WAKE_NS - MIN_WAKE_NS)) * board->port.stretch;
	board->lands_at = max(now, board->lands_at + QUEUED_NS);
}

static int change(struct gpio_chip *chip, u16 mask, u16 levels, u16 to_output, u16 to_input)
{
	struct sim_board *board = gpiochip_get_data(chip);
	bool failing;

	spin_lock(&board->lock);
	board->counts.gpio_calls++;
	failing = board->wiring.failing || (board->wiring.fail_call && !--board->wiring.fail_call);
	if (!failing) {
		cross_link(board);
		board->gpio_levels = (board->gpio_levels & ~mask) | (levels & mask);
		board->gpio_outputs = (board->gpio_outputs | to_output) & ~to_input;
		sim_board_propagate(board);
	}
	spin_unlock(&board->lock);

	if (board->wiring.panic_call && !--board->wiring.panic_call)
		sim_board_panic(board);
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

static sim_set_result sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return (sim_set_result)change(chip, BIT(line), value ? BIT(line) : 0, 0, 0);
}

static sim_set_result sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					    unsigned long *bits)
{
	return (sim_set_result)change(chip, *mask, *bits, 0, 0);
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_board *board = gpiochip_get_data(chip);
	unsigned long levels;
	bool failing;

	spin_lock(&board->lock);
	failing = board->wiring.failing;
	/* A read waits for the writes before it. */
	while ((s64)ktime_get_ns() < board->lands_at)
		cpu_relax();
	levels = board->gpio_levels & board->gpio_outputs;
	if (*mask & SIM_DB & ~board->gpio_outputs)
		levels |= sim_board_sense(board) & ~board->gpio_outputs;
	spin_unlock(&board->lock);

	*bits = (*bits & ~*mask) | (levels & *mask);
	return failing ? -EIO : 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	return sim_gpio_get_multiple(chip, &mask, &bits) ?: !!bits;
}

static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);
	struct sim_board *board = gpiochip_get_data(chip);

	if (param != PIN_CONFIG_BIAS_PULL_UP && param != PIN_CONFIG_BIAS_PULL_DOWN)
		return 0;

	spin_lock(&board->lock);
	board->gpio_pulled |= BIT(line);
	board->gpio_pulled_up &= ~BIT(line);
	board->gpio_pulled_up |= (param == PIN_CONFIG_BIAS_PULL_UP) << line;
	spin_unlock(&board->lock);
	return 0;
}

/* A freed line is an input again. If it is E and has no pull, it picks up a pulse. */
static void sim_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	struct sim_board *board = gpiochip_get_data(chip);

	spin_lock(&board->lock);
	if (BIT(line) & (SIM_E | SIM_E2) & board->gpio_outputs & ~board->gpio_pulled) {
		board->gpio_levels ^= BIT(line);
		sim_board_propagate(board);
	}
	board->gpio_outputs &= ~BIT(line);
	sim_board_propagate(board);
	spin_unlock(&board->lock);
}

int sim_gpio_add(struct device *dev)
{
	const char **names = devm_kcalloc(dev, LINES, sizeof(*names), GFP_KERNEL);
	struct gpio_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	struct sim_board *board = dev_get_drvdata(dev);
	int i;

	if (!chip || !names)
		return -ENOMEM;
	for (i = 0; i < LINES; i++) {
		names[i] = devm_kasprintf(dev, GFP_KERNEL, "BOARD%d_%s", board->index,
					  line_names[i]);
		if (!names[i])
			return -ENOMEM;
	}

	chip->names = names;
	chip->label = dev_name(dev);
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = LINES;
	chip->get_direction = sim_gpio_get_direction;
	chip->direction_input = sim_gpio_input;
	chip->direction_output = sim_gpio_output;
	chip->set_config = sim_gpio_set_config;
	chip->free = sim_gpio_free;
	chip->get = sim_gpio_get;
	chip->get_multiple = sim_gpio_get_multiple;
	chip->set = sim_gpio_set;
	chip->set_multiple = sim_gpio_set_multiple;
	return devm_gpiochip_add_data(dev, chip, board);
}
