// SPDX-License-Identifier: GPL-2.0-only
/* The I2C buses. A bus's number may be another bus's at the next boot, so each gets names. */
#include "read.h"
#include "root.h"

/* These are the controllers behind the headers of the Raspberry Pis and the BeagleBone. */
#define HEADERS	"20804000.i2c|3f804000.i2c|fe804000.i2c|1f00074000.i2c|4819c000.i2c"

/* Returns the first line of the file, or "" if there is none. */
static const char *attribute(const char *folder, const char *name)
{
	return trimmed(before(root_file(format("%s/%s", folder, name))->text ?: "", "\n"));
}

/* Returns the path under /sys/devices, less the I2C and USB bus numbers in it. */
static const char *steady_path(const char *path)
{
	struct list parts = split(after(path, "/sys/devices/") ?: path, "/");

	for (size_t i = 0; i < parts.count; i++) {
		const char *part = parts.at[i], *dash = strchr(part, '-');

		if (is_number(after(part, "i2c-") ?: ""))
			parts.at[i] = "i2c";
		else if (isdigit((unsigned char)*(after(part, "usb") ?: "")))
			parts.at[i] = "usb";
		else if (isdigit((unsigned char)*part) && dash && isdigit((unsigned char)dash[1]))
			parts.at[i] = dash + 1;
	}
	return plain(joined(parts, "/"));
}

/* Returns the names of the device that has this adapter. */
static struct list places_of(const char *adapter)
{
	const char *usb = adapter, *id;
	struct list places = {};

	while (*usb && !root_exists(format("%s/idVendor", usb)))
		usb = folder_of(usb);
	if (!*usb) {
		list_add(&places, steady_path(folder_of(adapter)));
		return places;
	}
	id = format("usb:%s:%s", attribute(usb, "idVendor"), attribute(usb, "idProduct"));
	if (root_exists(format("%s/serial", usb)))
		list_add(&places, plain(format("%s:%s", id, attribute(usb, "serial"))));
	list_add(&places, format("%s@%s", id, attribute(usb, "devpath")));
	list_add(&places, format("%s@%s", id, steady_path(usb)));
	return places;
}

static void add_aliases(struct list *names, const char *adapter)
{
	const char *node = format("%s/of_node", adapter);
	struct list aliases = root_exists(node) ? root_names(TREE "/aliases") : (struct list){};

	for (size_t i = 0; i < aliases.count; i++)
		if (isdigit((unsigned char)*(after(aliases.at[i], "i2c") ?: "")) &&
		    equal(root_real(format(TREE "%s", attribute(TREE "/aliases", aliases.at[i]))),
			  root_real(node)))
			list_add(names, aliases.at[i]);
}

static struct list names_of(const char *adapter)
{
	const char *label = attribute(adapter, "name"), *mux = format("%s/mux_device", adapter);
	const char *channel = after(label, "i2c-") ? strstr(label, "-mux (chan_id ") : NULL;
	struct list names = {}, above;

	if (is_one_of(name_of(folder_of(adapter)), HEADERS))
		list_add(&names, "header");
	if (channel) {
		/* The kernel makes this link just after it has announced the channel. */
		if (!root_exists(mux))
			return names;
		above = names_of(folder_of(adapter));
		for (size_t i = 0; i < above.count; i++)
			list_add(&names, format("%s/mux-%s-%s", above.at[i],
						steady_path(name_of(root_real(mux))),
						before(strrchr(channel, ' ') + 1, ")")));
	} else {
		/* What follows these words is an address or a number that can change. */
		label = before(before(label, " at "), " on ");
		for (const char *at = label; (at = strstr(at, " bus ")); at++)
			if (isdigit((unsigned char)at[5])) {
				label = copy(label, at - label);
				break;
			}
		above = places_of(adapter);
		for (size_t i = 0; i < above.count; i++) {
			list_add(&names, above.at[i]);
			list_add(&names, format("%s/%s", above.at[i], plain(label)));
		}
	}
	add_aliases(&names, adapter);
	return names;
}

const struct bus *read_buses(void)
{
	struct list numbers = list_where(each_after(root_names(I2C_DEVICES), "i2c-"), is_number);
	struct bus *buses = allocate((numbers.count + 1) * sizeof(*buses)), *bus = buses;

	for (size_t i = 0; i < numbers.count; i++) {
		const char *number = numbers.at[i];
		const char *path = root_real(format(I2C_DEVICES "/i2c-%s", number));

		if (root_exists(format("%s/name", path)))
			*bus++ = (struct bus){ number, attribute(path, "name"), path,
					       names_of(path) };
	}
	return buses;
}

const struct bus *bus_numbered(const struct bus *buses, const char *number)
{
	for (const struct bus *bus = buses; bus->number; bus++)
		if (equal(bus->number, number))
			return bus;
	return NULL;
}

struct list numbers_of(const struct bus *buses, const char *name)
{
	struct list numbers = {};

	for (const struct bus *bus = buses; bus->number; bus++)
		if (list_has(bus->names, name))
			list_add(&numbers, bus->number);
	return numbers;
}

const char *bus_number(const struct bus *buses, const char *words)
{
	struct list numbers = numbers_of(buses, value_of(words, "bus"));

	if (bus_numbered(buses, value_of(words, "i2c_bus")))
		return value_of(words, "i2c_bus");
	return numbers.count == 1 ? numbers.at[0] : NULL;
}

const char *numbered(const struct bus *buses, const char *words)
{
	const char *number = bus_number(buses, words);

	if (number)
		words = swap_word(words, "bus", format("i2c_bus=%s", number));
	return without_words(words, "overlay");
}
