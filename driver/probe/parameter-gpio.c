// SPDX-License-Identifier: GPL-2.0-only
/* The platform device of a described display on GPIO lines, and the table that names them. */
#include <linux/gpio/consumer.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "../compat.h"
#include "../private.h"
#include "probe.h"

/* The words from pin_rs to pin_bl are the pins that such a display can have. */
#define FIRST_PIN	LCD204_WORD_RS
#define PIN_COUNT	(LCD204_WORD_BL - FIRST_PIN + 1)

/* Returns how the GPIO back end and the backlight will ask for @pin. */
static struct gpiod_lookup lookup_of(const struct lcd204_description *desc, enum lcd204_word pin)
{
	struct gpiod_lookup lookup = {
		.key = lcd204_pin_key(desc, pin),
		.chip_hwnum = desc->value[pin].number,
	};

	if (pin == LCD204_WORD_RS) {
		lookup.con_id = "rs";
	} else if (pin == LCD204_WORD_RW) {
		lookup.con_id = "rw";
	} else if (pin == LCD204_WORD_EN || pin == LCD204_WORD_EN2) {
		lookup.con_id = "enable";
		lookup.idx = pin - LCD204_WORD_EN;
	} else if (pin == LCD204_WORD_BL) {
		lookup.con_id = "backlight";
		lookup.flags = lcd204_has(desc, LCD204_WORD_BL_ACTIVE_LOW) ? GPIO_ACTIVE_LOW : 0;
	} else {
		lookup.con_id = "data";
		lookup.idx = pin - (lcd204_has(desc, LCD204_WORD_D0) ? LCD204_WORD_D0 :
								       LCD204_WORD_D4);
	}
	return lookup;
}

/*
 * Have the driver core unbind @dev before the driver that provides @line, and probe it again
 * when that driver is back, as it does by itself for a node. That driver's device may be
 * further up than the chip's own parent.
 */
static int link_to_chip(struct device *dev, struct gpio_desc *line)
{
	struct device *supplier = lcd204_gpio_chip_parent(line);
	struct device_link *link;
	int ret = -EPROBE_DEFER;

	while (supplier && !READ_ONCE(supplier->driver))
		supplier = supplier->parent;
	if (!supplier)
		return 0;

	/* The supplier may still be in a probe that will fail. Taking its lock waits for that. */
	device_lock(supplier);
	if (supplier->driver) {
		link = device_link_add(dev, supplier, DL_FLAG_AUTOPROBE_CONSUMER);
		ret = !link ? -ENODEV : lcd204_supplier_is_going(link) ? -EPROBE_DEFER : 0;
	}
	device_unlock(supplier);
	return ret;
}

static int try_pin(struct device *dev, const struct lcd204_description *desc, enum lcd204_word pin,
		   struct gpio_desc **taken)
{
	struct gpiod_lookup lookup = lookup_of(desc, pin);
	struct gpio_desc *line = gpiod_get_index(dev, lookup.con_id, lookup.idx, GPIOD_ASIS);

	if (PTR_ERR(line) == -EPROBE_DEFER)
		return dev_err_probe(dev, -EPROBE_DEFER, "%s waits for %s\n",
				     lcd204_words[pin].name, lookup.key);
	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line), "%s must be a free line of its chip\n",
				     lcd204_words[pin].name);
	*taken = line;
	return link_to_chip(dev, line);
}

/* Request all the lines together before driving any, so that a refused display drives none. */
static int try_pins(struct device *dev)
{
	const struct lcd204_described *described =
		container_of(dev_get_platdata(dev), struct lcd204_described, request);
	struct gpio_desc *taken[PIN_COUNT] = { };
	char name[LCD204_FILE_NAME_SIZE];
	unsigned int i;
	int ret;

	/* A display that has to wait for its chip needs its name now, to be removed by. */
	ret = lcd204_name_take(dev, described->config.name, name);
	for (i = 0; i < PIN_COUNT && !ret; i++)
		if (lcd204_has(&described->desc, FIRST_PIN + i))
			ret = try_pin(dev, &described->desc, FIRST_PIN + i, &taken[i]);
	for (i = 0; i < PIN_COUNT; i++)
		if (taken[i])
			gpiod_put(taken[i]);
	return ret;
}

static int add_lookups(struct lcd204_described *described, int id)
{
	struct gpiod_lookup_table *lookups;
	unsigned int i, count = 0;

	/* An empty entry ends the table. */
	lookups = kzalloc(struct_size(lookups, table, PIN_COUNT + 1), GFP_KERNEL);
	if (!lookups)
		return -ENOMEM;
	snprintf(described->dev_id, sizeof(described->dev_id), LCD204_NAME ".%u", id & INT_MAX);
	lookups->dev_id = described->dev_id;

	for (i = 0; i < PIN_COUNT; i++)
		if (lcd204_has(&described->desc, FIRST_PIN + i))
			lookups->table[count++] = lookup_of(&described->desc, FIRST_PIN + i);
	gpiod_add_lookup_table(lookups);
	described->lookups = lookups;
	return 0;
}

int lcd204_described_gpio_add(struct lcd204_described *described)
{
	static unsigned int next_id;
	struct platform_device *pdev = platform_device_alloc(LCD204_NAME, next_id++ % INT_MAX);

	if (!pdev)
		return -ENOMEM;
	described->dev = &pdev->dev;
	described->request.prepare = try_pins;
	pdev->dev.platform_data = &described->request;
	return add_lookups(described, pdev->id) ?: platform_device_add(pdev);
}

void lcd204_described_gpio_remove(struct lcd204_described *described)
{
	if (device_is_registered(described->dev))
		platform_device_del(to_platform_device(described->dev));
	gpiod_remove_lookup_table(described->lookups);
	kfree(described->lookups);
}
