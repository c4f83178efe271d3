// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C client of a described display.
 *
 * An adapter that goes away unregisters its clients, and waits until nobody has a
 * reference to it. So this file keeps none, and puts the client on the adapter's list of
 * those that user space has asked for. Whoever takes it off that list unregisters it.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include "../private.h"
#include "probe.h"

static void unlock_adapter(struct i2c_adapter *adapter)
{
	mutex_unlock(lcd204_user_clients_lock(adapter));
	i2c_put_adapter(adapter);
}

/* Returns the display's adapter with that list locked, or NULL if it has gone or is going. */
static struct i2c_adapter *lock_adapter(const struct lcd204_described *described)
{
	int number = described->desc.value[LCD204_WORD_I2C_BUS].number;
	struct i2c_adapter *adapter = i2c_get_adapter(number), *again;

	if (!adapter)
		return NULL;
	mutex_lock_nested(lcd204_user_clients_lock(adapter), i2c_adapter_depth(adapter));

	/* The adapter may have emptied the list for the last time while we waited. */
	again = i2c_get_adapter(number);
	i2c_put_adapter(again);
	if (again == adapter && device_is_registered(&adapter->dev))
		return adapter;
	unlock_adapter(adapter);
	return NULL;
}

int lcd204_described_i2c_add(struct lcd204_described *described)
{
	const struct lcd204_value *values = described->desc.value;
	struct i2c_board_info info = {
		.type = LCD204_NAME,
		.addr = values[LCD204_WORD_ADDR].number,
		.platform_data = &described->request,
	};
	struct i2c_adapter *adapter = lock_adapter(described);
	struct i2c_client *client;

	if (!adapter) {
		pr_err("display: i2c_bus=%u does not exist; lcd204ctl scan lists the buses\n",
		       values[LCD204_WORD_I2C_BUS].number);
		return -ENODEV;
	}

	client = i2c_new_client_device(adapter, &info);
	if (!IS_ERR(client)) {
		described->dev = get_device(&client->dev);
		list_add_tail(&client->LCD204_USER_CLIENT_NODE, lcd204_user_clients(adapter));
	}
	unlock_adapter(adapter);

	if (PTR_ERR(client) == -EBUSY)
		pr_err("display: addr=0x%02x is in use; lcd204ctl scan says by what\n", info.addr);
	return PTR_ERR_OR_ZERO(client);
}

void lcd204_described_i2c_remove(struct lcd204_described *described)
{
	struct i2c_adapter *adapter;
	struct i2c_client *client;

	adapter = device_is_registered(described->dev) ? lock_adapter(described) : NULL;
	if (!adapter)
		return;

	list_for_each_entry(client, lcd204_user_clients(adapter), LCD204_USER_CLIENT_NODE) {
		if (&client->dev == described->dev) {
			list_del(&client->LCD204_USER_CLIENT_NODE);
			i2c_unregister_device(client);
			break;
		}
	}
	unlock_adapter(adapter);
}
