// SPDX-License-Identifier: GPL-2.0-only
/* A device's configuration: the words that it starts from, overridden by its node's properties. */
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "probe.h"

/* Each compatible stands for some words. */
const struct of_device_id lcd204_of_match[] = {
	{ .compatible = "ampire,ac-204b", .data = "font_rom=0t" },
	{ .compatible = "focuslcds,c204a" },
	{ .compatible = "icore,aip31068", .data = "controller=aip31068" },
	{ .compatible = "orientdisplay,amc2004br" },
	{ .compatible = "powertip,pc2004lrs" },
	{ .compatible = "samsung,ks0073", .data = "controller=ks0073" },
	{ .compatible = "sitronix,st7032", .data = "controller=st7032" },
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "winstar,ws0010", .data = "controller=ws0010" },
	{ .compatible = "wisechip,us2066", .data = "controller=us2066" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd204_of_match);

static int read_property(struct device *dev, struct lcd204_description *desc, enum lcd204_word word)
{
	const char *name = lcd204_words[word].property, *text;
	char *copy, pin_name[sizeof("sitronix,") + sizeof(lcd204_words[0].name)];
	u32 number;

	/* An expander's pin is a plain number. The pins on GPIO lines are left to read_pins(). */
	if (lcd204_words[word].kind == LCD204_KIND_PIN) {
		if (!lcd204_knows_pins(desc))
			return 0;
		snprintf(pin_name, sizeof(pin_name), "sitronix,pin-%s",
			 lcd204_words[word].name + strlen("pin_"));
		name = pin_name;
	}
	if (!*name || !device_property_present(dev, name))
		return 0;

	switch (lcd204_words[word].kind) {
	case LCD204_KIND_FLAG:
		/* "= <0>" reads as true, and reading a 5 V panel can destroy the host's pins. */
		if (word == LCD204_WORD_READ_BACK && device_property_count_u8(dev, name) > 0)
			return lcd204_refuse(desc, "%s must have no value", name);
		lcd204_give(desc, word, 0);
		return 0;
	case LCD204_KIND_NUMBER:
	case LCD204_KIND_PIN:
		if (device_property_count_u32(dev, name) != 1 ||
		    device_property_read_u32(dev, name, &number))
			return lcd204_refuse(desc, "%s must be a number", name);
		lcd204_give(desc, word, number);
		return 0;
	default:
		if (device_property_read_string(dev, name, &text))
			return lcd204_refuse(desc, "%s must be a string", name);
		copy = devm_kstrdup(dev, text, GFP_KERNEL);
		return copy ? lcd204_description_set(desc, word, copy) : -ENOMEM;
	}
}

/* Note which pins the node has. The GPIO core knows which lines they are. */
static int read_pins(struct device *dev, struct lcd204_description *desc)
{
	int data = gpiod_count(dev, "data"), enables = gpiod_count(dev, "enable");
	int rw = gpiod_count(dev, "rw");

	if (data != 4 && data != 8)
		return lcd204_refuse(desc, "data-gpios must name 8 lines (DB0-7) or 4 (DB4-7)");
	if (enables != 1 && enables != 2)
		return lcd204_refuse(desc, "enable-gpios must name one line, or two for a 40x4");
	if (gpiod_count(dev, "rs") != 1)
		return lcd204_refuse(desc, "rs-gpios must name one line");
	if (rw != 1 && (rw != -ENOENT || device_property_present(dev, "rw-gpios")))
		return lcd204_refuse(desc, "rw-gpios must name one line");

	desc->given |= LCD204_WORD(RS) | LCD204_WORD(EN) | LCD204_D4_TO_D7;
	desc->given |= data == 8 ? LCD204_D0_TO_D3 : LCD204_WORD(4BIT);
	desc->given |= enables == 2 ? LCD204_WORD(EN2) : 0;
	desc->given |= rw == 1 ? LCD204_WORD(RW) : 0;
	return 0;
}

static int describe(struct device *dev, struct lcd204_description *desc, char *words)
{
	struct i2c_client *client = IS_ENABLED(CONFIG_I2C) ? i2c_verify_client(dev) : NULL;
	int ret = lcd204_description_parse(desc, words);
	enum lcd204_word word;

	if (client) {
		lcd204_give(desc, LCD204_WORD_I2C_BUS, client->adapter->nr);
		lcd204_give(desc, LCD204_WORD_ADDR, client->addr);
	}
	if (ret || !dev_fwnode(dev))
		return ret;

	desc->from_node = true;
	for (word = 0; word < LCD204_WORD_COUNT && !ret; word++)
		ret = read_property(dev, desc, word);
	return ret || client ? ret : read_pins(dev, desc);
}

/*
 * Nodes and ids with a word that their wiring ignores are in use, and must keep
 * working. So here such a word is only warned of, and left out.
 */
static int check_leniently(struct device *dev, struct lcd204_description *desc,
			   struct lcd204_config *config)
{
	int ret;

	while ((ret = lcd204_description_check(desc, config)) && desc->needless) {
		dev_warn(dev, "%s\n", desc->text);
		desc->given &= ~desc->needless;
	}
	return ret;
}

/*
 * Work out a @config that lasts while @dev is bound, or log why there is none. @words is what
 * the device's compatible, id or description says, or NULL.
 */
int lcd204_config_read(struct device *dev, const char *words, struct lcd204_config *config)
{
	struct lcd204_description *desc = kzalloc(sizeof(*desc), GFP_KERNEL);
	char *text = kstrdup(words ?: "", GFP_KERNEL);
	int ret = -ENOMEM;

	if (desc && text)
		ret = describe(dev, desc, text) ?: check_leniently(dev, desc, config);
	if (ret == -EINVAL)
		dev_err_probe(dev, ret, "%s\n", desc->text);
	if (!ret) {
		config->description = devm_kstrdup(dev, desc->text, GFP_KERNEL);
		ret = config->description ? 0 : -ENOMEM;
	}
	kfree(text);
	kfree(desc);
	return ret;
}
