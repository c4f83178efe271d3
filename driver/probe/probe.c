// SPDX-License-Identifier: GPL-2.0-only
/* The part of a probe that is the same on every bus. */
#include <linux/err.h>

#include "../files/files.h"
#include "probe.h"

/*
 * The kernel frees a module whose init has failed, even if one of its files is open. So no
 * display gets its files until init can no longer fail.
 */
static DEFINE_MUTEX(loaded_lock);
static bool loaded;

/* A described display keeps its name until it is removed. */
static void lcd204_unbound_action(void *dev)
{
	struct lcd204_request *request = dev_get_platdata(dev);

	if (request)
		WRITE_ONCE(request->lapsed, true);
	else
		lcd204_name_release(dev);
}

/* Name a display, start it and add its files. @bus may be the error that making it gave. */
int lcd204_probe(struct device *dev, const struct lcd204_config *config, struct lcd204_bus *bus)
{
	enum lcd204_dialect dialect = config->first.dialect;
	char name[LCD204_FILE_NAME_SIZE];
	struct lcd204 *lcd;
	bool add_files;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	ret = lcd204_name_take(dev, config->name, name) ?:
	      devm_add_action_or_reset(dev, lcd204_unbound_action, dev);
	if (ret)
		return ret;

	if (dialect == LCD204_DIALECT_COUNT)
		dialect = READ_ONCE(lcd204_default_dialect);
	lcd = lcd204_create(dev, config, bus, name, dialect);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	mutex_lock(&loaded_lock);
	add_files = loaded;
	mutex_unlock(&loaded_lock);
	return add_files ? lcd204_files_add(lcd) : 0;
}

static int add_files_late(struct device *dev, void *driver)
{
	struct lcd204 *lcd;
	int ret = 0;

	if (READ_ONCE(dev->driver) != driver)
		return 0;

	/* Taking the lock waits for a probe that is under way. */
	device_lock(dev);
	lcd = dev->driver == driver ? dev_get_drvdata(dev) : NULL;
	if (lcd && !lcd->misc.name)
		ret = lcd204_files_add(lcd);
	device_unlock(dev);
	if (ret)
		device_release_driver(dev);
	return 0;
}

/* Init can no longer fail, so add the files of the displays that @driver has taken. */
void lcd204_publish(struct device_driver *driver)
{
	mutex_lock(&loaded_lock);
	loaded = true;
	mutex_unlock(&loaded_lock);
	bus_for_each_dev(driver->bus, NULL, driver, add_files_late);
}
