// SPDX-License-Identifier: GPL-2.0-only
/* Looking at I2C buses. Nothing here can send a chip a byte. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "i2c.h"

int i2c_next_address(int address)
{
	if (address == 0x27)
		return 0x38;
	return address == 0x3f ? 0 : address + 1;
}

int i2c_next_bus(int bus)
{
	int next = -1;

	for (char **dir = list_paths(I2C_DEVICES, "i2c-[0-9]*"); *dir; dir++) {
		char *end;
		long number = strtol(*dir + strlen(I2C_DEVICES "/i2c-"), &end, 10);

		/* ACPI's clients are called i2c-NAME, and the name may start with a digit. */
		if (!*end && number > bus && (next < 0 || number < next))
			next = number;
	}
	return next;
}

void i2c_bus_name(char name[SYSFS_MAX], int bus)
{
	char dir[PATH_MAX];

	snprintf(dir, sizeof(dir), I2C_DEVICES "/i2c-%d", bus);
	sysfs_read(dir, "name", name);
}

bool i2c_parse_client(const char *name, int *bus, int *address)
{
	char *dash, *end;

	*bus = strtol(name, &dash, 10);
	if (dash == name || *dash != '-')
		return false;
	*address = strtol(dash + 1, &end, 16);
	return !*end;
}

bool i2c_holder(char holder[SYSFS_MAX], int bus, int address)
{
	char dir[64], *node;

	snprintf(dir, sizeof(dir), I2C_DEVICES "/%d-%04x", bus, address);
	node = *list_paths(dir, "misc/*");
	if (!node)
		return sysfs_read(dir, "name", holder) >= 0;
	snprintf(holder, SYSFS_MAX, "/dev%s", strrchr(node, '/'));
	return true;
}

static bool adapter_can(int fd, unsigned long function)
{
	unsigned long functions;

	return !ioctl(fd, I2C_FUNCS, &functions) && functions & function;
}

int i2c_open(int bus)
{
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	fd = open(path, O_RDONLY);
	if (fd < 0 || adapter_can(fd, I2C_FUNC_SMBUS_READ_BYTE))
		return fd;
	close(fd);
	errno = EOPNOTSUPP;
	return -1;
}

const char *i2c_open_advice(int bus, int error)
{
	char name[32];

	snprintf(name, sizeof(name), "i2c-%d", bus);
	if (error == ENOENT && !sysfs_allows("/sys/class/i2c-dev", name, F_OK))
		return "it needs the module i2c-dev: sudo modprobe i2c-dev";
	if (error == ENOENT)
		return "its node is missing from /dev; in a container, pass it in";
	if (error == EACCES || error == EPERM)
		return "no permission; use sudo";
	if (error == EOPNOTSUPP)
		return "its adapter cannot read without writing first";
	return strerror(error);
}

/* Of the SMBus reads, only this one sends no command first, which would set an expander's pins. */
int i2c_try(int fd, int address, unsigned int flags)
{
	bool reads = !(flags & I2C_TRY_NATIVE) && address != NEVER_READ_ADDRESS;
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = {
		.read_write = reads ? I2C_SMBUS_READ : I2C_SMBUS_WRITE,
		.size = reads ? I2C_SMBUS_BYTE : I2C_SMBUS_QUICK,
		.data = &data,
	};

	if (ioctl(fd, flags & I2C_TRY_ANYWAY ? I2C_SLAVE_FORCE : I2C_SLAVE, address))
		return errno;
	/* The adapters of a Raspberry Pi 5 and a BeagleBone would log each refusal. */
	if (!reads && !adapter_can(fd, I2C_FUNC_SMBUS_QUICK))
		errno = EOPNOTSUPP;
	else if (!ioctl(fd, I2C_SMBUS, &request))
		return 0;
	/*
	 * From an adapter EBUSY means that a line is held low, and not that the address has a
	 * driver. For no answer, adapters give ENXIO, EREMOTEIO or EIO.
	 */
	if (errno == EBUSY)
		errno = ETIMEDOUT;
	return errno == EREMOTEIO || errno == EIO ? ENXIO : errno;
}
