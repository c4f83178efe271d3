/* SPDX-License-Identifier: GPL-2.0-only */
/* How a display comes to be: from a node, from an I2C id or from the parameter "display". */
#ifndef LCD204_PROBE_H
#define LCD204_PROBE_H

#include <linux/device.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>

#include "../description/description.h"
#include "../lcd204.h"

/**
 * struct lcd204_request - the platform data of a device that the parameter has made
 * @words: its description
 * @prepare: optional; the first step of its probe
 * @result: what its last probe returned
 * @lapsed: it has been unbound, or a probe has failed
 */
struct lcd204_request {
	const char *words;
	int (*prepare)(struct device *dev);
	int result;
	bool lapsed;
};

/**
 * struct lcd204_described - one described display
 * @node: its place in the parameter's list
 * @request: the platform data of @dev
 * @dev: its platform device or I2C client, with a reference; NULL until that is made
 * @lookups: on GPIO lines, tells the GPIO core which lines they are
 * @dev_id: the name of @dev, for @lookups
 * @config: what the rules made of @desc
 * @desc: its description
 * @typed: the text that @desc was read from, and points into
 */
struct lcd204_described {
	struct list_head node;
	struct lcd204_request request;
	struct device *dev;
	struct gpiod_lookup_table *lookups;
	char dev_id[sizeof(LCD204_NAME ".2147483647")];
	struct lcd204_config config;
	struct lcd204_description desc;
	char typed[];
};

/* A probe ends with this, since the driver core tells nobody what it returned. */
static inline int lcd204_probe_ends(struct device *dev, int result)
{
	struct lcd204_request *request = dev_get_platdata(dev);

	if (request)
		WRITE_ONCE(request->result, result);
	if (request && result && result != -EPROBE_DEFER)
		WRITE_ONCE(request->lapsed, true);
	return result;
}

/* probe.c */
int lcd204_probe(struct device *dev, const struct lcd204_config *config, struct lcd204_bus *bus);
void lcd204_publish(struct device_driver *driver);

/* properties.c */
extern const struct of_device_id lcd204_of_match[];
int lcd204_config_read(struct device *dev, const char *words, struct lcd204_config *config);

/* gpio-driver.c */
extern struct platform_driver lcd204_gpio_driver;

/* i2c-driver.c */
extern struct i2c_driver lcd204_i2c_driver;
int lcd204_i2c_register(void);
void lcd204_i2c_unregister(void);

/* parameter.c */
int lcd204_parameter_start(void);
void lcd204_parameter_stop(void);

/* names.c */
int lcd204_name_take(struct device *owner, const char *name, char *file_name);
void lcd204_name_release(struct device *owner);
bool lcd204_name_belongs_to(const char *name, struct device *owner);

/* An addition may fail after it has set @dev, and the matching removal must still follow. */
int lcd204_described_gpio_add(struct lcd204_described *described);
void lcd204_described_gpio_remove(struct lcd204_described *described);
int lcd204_described_i2c_add(struct lcd204_described *described);
void lcd204_described_i2c_remove(struct lcd204_described *described);

#endif
