// SPDX-License-Identifier: GPL-2.0-only
/* The driver for displays on I2C. */
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../bus/i2c.h"
#include "../compat.h"
#include "probe.h"

/*
 * A display that is added through new_device is described by its id and by these
 * four parameters. They are kept for those who use them, and neither list is to
 * grow: the parameter "display" can say all that they can, and more.
 */
static char pin_map[16] = "auto";
module_param_string(pin_map, pin_map, sizeof(pin_map), 0644);
MODULE_PARM_DESC(pin_map, "For new_device: the word pin_map (default auto)");

static bool bl_active_low;
module_param(bl_active_low, bool, 0644);
MODULE_PARM_DESC(bl_active_low, "For new_device: the word bl_active_low");

static bool read_back;
module_param(read_back, bool, 0644);
MODULE_PARM_DESC(read_back, "For new_device: the word read_back");

static unsigned int oscillator = LCD204_DEFAULT_HZ;
module_param(oscillator, uint, 0644);
MODULE_PARM_DESC(oscillator, "For new_device: the word oscillator (default 190000)");

#define ID(name, words)	{ name, (kernel_ulong_t)(words) }

static const struct i2c_device_id lcd204_i2c_ids[] = {
	ID("lcd204", ""),
	ID("lcd204-16x1", "size=16x1,split_row"),
	ID("lcd204-16x2", "size=16x2"),
	ID("lcd204-16x4", "size=16x4"),
	ID("lcd204-20x2", "size=20x2"),
	ID("lcd204-40x2", "size=40x2"),
	ID("lcd204-40x4", "size=40x4"),
	ID("lcd204-ks0073", "controller=ks0073"),
	ID("lcd204-ws0010", "controller=ws0010"),
	ID("lcd204-ws0010-16x2", "controller=ws0010,size=16x2"),
	ID("lcd204-mcp23008", "pin_map=mcp23008"),
	ID("lcd204-mcp23017", "pin_map=mcp23017,size=16x2"),
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcd204_i2c_ids);

/* The I2C core also binds a client that is named after a compatible, with or without its vendor. */
static const char *words_of_name(const struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(lcd204_i2c_ids, client);
	const struct of_device_id *match;

	if (id)
		return (const char *)id->driver_data;
	for (match = lcd204_of_match; match->compatible[0]; match++)
		if (sysfs_streq(client->name, match->compatible) ||
		    sysfs_streq(client->name, strchr(match->compatible, ',') + 1))
			return match->data ?: "";
	return "";
}

/*
 * A probe may be running under kernel_param_lock(), so that is not taken here. A
 * pin_map that is half written is still a terminated string, and is refused.
 */
static const char *words_of_client(struct i2c_client *client, char *buffer, size_t size)
{
	const struct lcd204_request *request = dev_get_platdata(&client->dev);
	const char *words = words_of_name(client);
	bool has_map = strstr(words, "pin_map=");

	if (request)
		return request->words;
	if (dev_fwnode(&client->dev))
		return device_get_match_data(&client->dev) ?: words;

	snprintf(buffer, size, "%s,bl_active_low=%d,read_back=%d,oscillator=%u,%s%s", words,
		 READ_ONCE(bl_active_low), READ_ONCE(read_back), READ_ONCE(oscillator),
		 has_map ? "" : "pin_map=", has_map ? "" : pin_map);
	return buffer;
}

static struct lcd204_bus *make_bus(struct i2c_client *client, const struct lcd204_config *config)
{
	if (!config->type->address)
		return lcd204_backpack_bus(client, &config->backpack);
	return lcd204_native_bus(client, config->type->settings, &config->settings,
				 config->type->is_oled, config->board);
}

static int lcd204_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct lcd204_config config;
	char buffer[128];
	int ret;

	ret = lcd204_config_read(dev, words_of_client(client, buffer, sizeof(buffer)), &config);
	if (!ret)
		ret = lcd204_probe(dev, &config, make_bus(client, &config));
	return lcd204_probe_ends(dev, ret);
}

static void lcd204_i2c_shutdown(struct i2c_client *client)
{
	lcd204_shutdown(&client->dev);
}

struct i2c_driver lcd204_i2c_driver = {
	.LCD204_I2C_PROBE = lcd204_i2c_probe,
	.shutdown = lcd204_i2c_shutdown,
	.id_table = lcd204_i2c_ids,
	.driver = {
		.name = LCD204_NAME,
		.of_match_table = lcd204_of_match,
		.pm = pm_sleep_ptr(&lcd204_pm_ops),
		/* Whoever writes a description is told how its probe ended. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
};

/* These two are here because a kernel without I2C does not declare what they call. */
int lcd204_i2c_register(void)
{
	return i2c_add_driver(&lcd204_i2c_driver);
}

void lcd204_i2c_unregister(void)
{
	i2c_del_driver(&lcd204_i2c_driver);
}
