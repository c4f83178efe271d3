// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: the address and the answer of a display on I2C, and a backpack's pin map. */
#include "description.h"
#include "doctor.h"

bool find_client(const struct display *display, int *bus, int *address)
{
	char link[PATH_MAX], dir[PATH_MAX];

	snprintf(link, sizeof(link), "%s/device", display->sysfs);
	return realpath(link, dir) && i2c_parse_client(strrchr(dir, '/') + 1, bus, address);
}

bool is_backpack(const struct display *display)
{
	return sysfs_allows(display->sysfs, "pin_map", F_OK);
}

/* List the values of @word, from the one at index @first on. */
static void list_choices(enum lcd204_word word, unsigned int first)
{
	char list[256] = "";
	const char *name;

	while ((name = lcd204_word_choice(word, first++)))
		snprintf(list + strlen(list), sizeof(list) - strlen(list), " %s", name);
	report_advice("   %s", list);
}

/* A native controller that was taken for a backpack may have locked up, until its power is cut. */
static void advise_controller(const struct display *display)
{
	int bus, address;

	if (!is_backpack(display) || !find_client(display, &bus, &address) ||
	    address < FIRST_NATIVE_ADDRESS)
		return;
	report_advice("If it has no backpack, name its controller (aip31068, st7032 or us2066;");
	report_advice("an ST7032 on 5 V needs supply=5v too), then cut its power for a moment:");
	advise_set(display, "controller=CHIP,pin_map=");
}

static void advise_map(const struct display *display)
{
	advise_controller(display);
	report_advice("If the display shows blocks or nothing, make sure that this address is no");
	report_advice("relay board's: with the display unplugged, the doctor must get no answer.");
	report_advice("Then try these maps:");
	/* The first choice is "auto". */
	list_choices(LCD204_WORD_PIN_MAP, 1);
	advise_set(display, "pin_map=MAP");
	report_advice("If the chip is a PCA9554, TCA9554 or PCA9534:");
	advise_set(display, "expander=pca9554");
	report_advice("If none fits, follow the tracks from the chip to the LCD's pins, and");
	report_advice("give them as pin_rs, pin_en and so on; see docs/backpack.md.");
}

static bool can_be_detected(const struct display *display, const char *map)
{
	for (int i = 0; i < LCD204_PCF8574_MAPS; i++)
		if (!strcmp(map, lcd204_maps[i].name))
			return display->columns * display->rows <= LCD204_DDRAM_SIZE &&
			       !is_described_with(display, "expander=");
	return false;
}

void check_pin_map(const struct display *display)
{
	char map[SYSFS_MAX], *origin = map;

	if (sysfs_read(display->sysfs, "pin_map", map) < 0)
		return;
	strsep(&origin, " ");
	if (origin && !strcmp(origin, "detected")) {
		report_ok("the backpack has the pin map \"%s\"", map);
	} else if (origin && !strcmp(origin, "named")) {
		report_note("the pin map \"%s\" was named, so the driver has not checked it", map);
		report_advice("With a wrong chip or map the display shows blocks or nothing.");
		if (can_be_detected(display, map)) {
			report_advice("If it does, have the driver find the map by itself:");
			advise_set(display, "pin_map=");
		}
	} else {
		report_note("the driver cannot tell the pin map, and has assumed \"%s\"", map);
		report_advice("It cannot with a 40x4, R/W on ground, or another chip or wiring.");
		advise_map(display);
	}
}

static void advise_neighbours(const struct display *display, int fd, int bus)
{
	char holder[SYSFS_MAX], words[16];
	int first = is_backpack(display) ? FIRST_ADDRESS : FIRST_NATIVE_ADDRESS;
	int flags = is_backpack(display) ? 0 : I2C_TRY_NATIVE;
	bool any = false;

	for (int address = first; address; address = i2c_next_address(address)) {
		if (i2c_holder(holder, bus, address) || i2c_try(fd, address, flags))
			continue;
		report_advice("Something answers at 0x%02x. A relay board would look the same.",
			      address);
		report_advice("If it stops answering when you unplug the display:");
		snprintf(words, sizeof(words), "addr=0x%02x", address);
		advise_set(display, words);
		any = true;
	}
	if (!any && !i2c_try(fd, SERLCD_ADDRESS, 0))
		report_advice(SERLCD_ADVICE);
	else if (!any)
		report_advice("It may be on another bus or address: sudo lcd204ctl scan%s",
			      is_backpack(display) ? "" : " --native");
}

/* The controller answers, so what fails is the second chip of a board, if one is named. */
static void explain_native_failure(const struct display *display, int bus, int address)
{
	if (!is_described_with(display, "board=")) {
		report_fault("0x%02x of I2C bus %d answers, but refuses what it is sent", address,
			     bus);
		report_advice("It may be a chip of another kind: check the word controller.");
		return;
	}
	report_fault("the controller at 0x%02x answers, but the board's backlight chip does not",
		     address);
	report_advice("Versions of a board have different chips, at different addresses. Do not");
	report_advice("guess: look its print up in docs/backpack.md, which has these boards:");
	list_choices(LCD204_WORD_BOARD, 0);
	advise_set(display, "board=NAME");
}

void explain_silent_i2c(const struct display *display, int bus, int address)
{
	int fd = i2c_open(bus), error;
	char map[SYSFS_MAX];

	/* A read changes no pin of a backpack, so the driver is none the worse for it. */
	error = fd < 0 ? errno : i2c_try(fd, address, I2C_TRY_ANYWAY |
					 (is_backpack(display) ? 0 : I2C_TRY_NATIVE));

	if (!error && !is_backpack(display)) {
		explain_native_failure(display, bus, address);
	} else if (!error) {
		sysfs_read(display->sysfs, "pin_map", map);
		report_fault("0x%02x of I2C bus %d answers, but no display behind it does",
			     address, bus);
		report_advice("The pin map (%s) is wrong, the LCD is loose, or this is", map);
		report_advice("no backpack. With R/W on ground, turn read_back off.");
		advise_map(display);
	} else {
		report_fault("no answer from the display at 0x%02x of I2C bus %d", address, bus);
		report_advice("Check its power, SDA and SCL; the driver tries again by itself.");
		advise_controller(display);
		if (address == NEVER_READ_ADDRESS)
			report_advice(AQM_ADVICE);
		if (fd < 0) {
			report_advice("The address or the pin map may be wrong.");
			report_advice("The bus was not read: %s", i2c_open_advice(bus, error));
		} else if (error == EOPNOTSUPP) {
			report_advice("This adapter has no safe way to try that address. It may");
			report_advice("be wrong, or the word board may name another version.");
		} else if (error != ENXIO) {
			report_advice("Is SDA or SCL held low? %s", strerror(error));
		} else {
			advise_neighbours(display, fd, bus);
		}
	}
	if (fd >= 0)
		close(fd);
}
