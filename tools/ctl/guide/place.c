// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: where the display is, on I2C or on GPIO pins. Nothing is written to here. */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../lib/gpio.h"
#include "../../lib/i2c.h"
#include "guide.h"

/* The choices after the addresses that answer. */
enum { UNLISTED, ON_GPIO, LOOK_AGAIN, OTHER_CHOICES };

struct client {
	int bus;
	int address;
};

/**
 * struct pin_question - one question about the wiring
 * @text: the question
 * @words: the words that the pins of the answer are, in order
 * @fewest: the answer has either this many pins, or one for each word
 * @first_of_fewest: the index of the word that such a short answer starts with
 */
static const struct pin_question {
	const char *text;
	const char *words[9];
	int fewest;
	int first_of_fewest;
} pin_questions[] = {
	{ "Which line is RS, the module's pin 4?", { "pin_rs" }, .fewest = 1 },
	{ "Which line is E, its pin 6? For a 40x4, type E1 and E2.",
	  { "pin_en", "pin_en2" }, .fewest = 1 },
	{ "Which four lines are DB4 to DB7, its pins 11 to 14? Or type eight, from DB0.",
	  { "pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_d4", "pin_d5", "pin_d6", "pin_d7" },
	  .fewest = 4, .first_of_fewest = 4 },
	{ "Which line is R/W, its pin 5? Press Enter if R/W is on ground.",
	  { "pin_rw" }, .fewest = 0 },
	{ "Which line switches the backlight? Press Enter if none does.",
	  { "pin_bl" }, .fewest = 0 },
};

static void advise_starting_over(const char *name)
{
	say("       To describe that one afresh: quit, note its words from lcd204-setup --list,\n"
	    "       and remove it with: sudo lcd204-setup --delete --display %s", name);
}

/* Put the free addresses that answer into @menu and @clients, and say what else is there. */
static void list_bus(int bus, struct menu *menu, struct client *clients)
{
	int fd = i2c_open(bus), refusal = errno, answers = 0, trouble = 0;
	char name[SYSFS_MAX], holder[SYSFS_MAX];

	i2c_bus_name(name, bus);
	say("I2C bus %d: %s", bus, name);
	for (int address = FIRST_ADDRESS; address; address = i2c_next_address(address)) {
		int error;

		if (i2c_holder(holder, bus, address)) {
			say("  0x%02x is in use by %s", address, holder);
			if (!strncmp(holder, "/dev/lcd204", strlen("/dev/lcd204")))
				advise_starting_over(holder + strlen("/dev/"));
			continue;
		}
		error = fd < 0 ? ENXIO : i2c_try_read(fd, address, false);
		if (error && error != ENXIO)
			trouble = error;
		if (error || menu->count == MENU_MAX - OTHER_CHOICES)
			continue;
		say("  0x%02x answers", address);
		clients[menu->count] = (struct client){ bus, address };
		menu_add(menu, "at 0x%02x on I2C bus %d", address, bus);
		answers++;
	}
	if (fd < 0)
		say("  not read: %s", i2c_open_advice(bus, refusal));
	else if (trouble)
		say("  reading fails: %s; is SDA or SCL held low?", strerror(trouble));
	else if (!answers)
		say("  no free address answers");
	if (fd >= 0)
		close(fd);
}

/* A controller that cannot be read need not acknowledge a read, so the user names its place. */
static bool ask_unlisted(struct client *client)
{
	char name[SYSFS_MAX], *address;
	struct words words = {};
	struct menu menu = {};
	const char *refusal;

	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus)) {
		i2c_bus_name(name, bus);
		menu_add(&menu, "bus %d: %.200s", bus, name);
	}
	if (!menu.count) {
		say("This machine has no I2C bus: turn it on, or plug it in.");
		return false;
	}
	client->bus = -1;
	for (int choice = ask_menu("Which I2C bus is it on?", &menu); choice >= 0; choice--)
		client->bus = i2c_next_bus(client->bus);

	do {
		address = ask_text("What is its address? Such LCDs have 0x3e, and OLEDs 0x3c.");
		refusal = *address && !strchr(address, ',') ?
			  words_change(&words, "addr=%s", address) : "Type one address, or quit.";
		if (refusal)
			say("%s", refusal);
	} while (refusal);
	client->address = strtol(strchr(words.text, '=') + 1, NULL, 16);

	if (!i2c_holder(name, client->bus, client->address))
		return true;
	say("That address is in use by %s.", name);
	return false;
}

/* Add the pins of one answer to @place. Returns NULL, or what is wrong with the answer. */
static const char *take_pins(struct words *place, const struct pin_question *question,
			     char *answer, const char *chip)
{
	const char *const *words = question->words;
	char *pins[ARRAY_SIZE(question->words)];
	struct words wiring = *place;
	const char *refusal = NULL;
	int count = 0, most = 0;

	while (words[most])
		most++;
	for (char *pin = strtok(answer, " \t,"); pin && count <= most; pin = strtok(NULL, " \t,"))
		pins[count++] = pin;
	if (count != most && count != question->fewest)
		return "That is not the number of lines that was asked for.";
	if (count != most)
		words += question->first_of_fewest;

	for (int i = 0; i < count && !refusal; i++) {
		refusal = words_change(&wiring, "%s=%s", words[i], pins[i]);
		if (!refusal && chip && isdigit(*pins[i]) && !strchr(pins[i], ':'))
			refusal = words_change(&wiring, "gpio_chip=%s", chip);
	}
	if (!refusal)
		*place = wiring;
	return refusal;
}

/* Returns the label of the chip on which a bare number counts, or NULL if none is known. */
static const char *ask_chip(void)
{
	static struct gpiochip_info chips[GPIO_MAX_CHIPS];
	int count = gpio_list_chips(chips);
	struct menu menu = {};

	if (count <= 1)
		return count ? chips[0].label : NULL;
	for (int i = 0; i < count; i++)
		menu_add(&menu, "%s, with %u lines", chips[i].label, chips[i].lines);
	return chips[ask_menu("Which GPIO chip has the display's pins?", &menu)].label;
}

/* Add the pins to @wiring. Returns false, and says why, if they cannot go together. */
static bool ask_pins(struct words *wiring, const char *chip)
{
	struct lcd204_config config;
	const char *refusal;
	struct words sized;

	for (size_t i = 0; i < ARRAY_SIZE(pin_questions); i++)
		while ((refusal = take_pins(wiring, &pin_questions[i],
					    ask_text(pin_questions[i].text), chip)))
			say("%s", refusal);

	sized = *wiring;
	refusal = words_change(&sized, "size=%s", strstr(wiring->text, "en2=") ? "40x4" : "40x2");
	refusal = refusal ?: words_check(&sized, &config);
	if (refusal)
		say("%s", refusal);
	return !refusal;
}

/* Add an expander and its pins to @wiring, which has its bus and address. */
bool ask_expander_pins(struct words *wiring)
{
	struct menu menu = {};

	for (int i = 0; i < LCD204_EXPANDER_COUNT; i++)
		menu_add(&menu, "%s", lcd204_expander_names[i]);
	words_change(wiring, "expander=%s",
		     lcd204_expander_names[ask_menu("Which chip does the backpack have?", &menu)]);
	say("\nName each line by its number on that chip: P0, GP0 or GPA0 is 0, and GPB0 is 8.");
	return ask_pins(wiring, NULL);
}

static bool ask_gpio_pins(struct words *place)
{
	const char *chip = ask_chip();

	say("\nName each line by its GPIO number, which is not its position on the header; or as\n"
	    "CHIP:NUMBER; or by its name. gpioinfo lists the lines.");
	if (!ask_pins(place, chip))
		return false;
	say("\nThese lines will be driven: %s\n"
	    "A relay board, a motor or anything else that is on them will be switched. R/W must\n"
	    "be on ground or among them: a 5 V module that is read can destroy 3.3 V pins.",
	    place->text);
	return ask_yes("Is nothing but the display on these lines?");
}

static bool confirm_client(const struct client *client)
{
	char question[80];

	say("\nA relay board has the same chip as a backpack and answers at the same addresses.\n"
	    "If this is one, the next step will switch its relays. The display's address is the\n"
	    "one that goes from the list when you unplug it; answer no to see the list again.");
	snprintf(question, sizeof(question), "Is 0x%02x on I2C bus %d the display?",
		 client->address, client->bus);
	return ask_yes(question);
}

/* Returns where the display is, once the user has been warned and lets it be written to. */
struct place ask_place(void)
{
	for (;;) {
		struct client clients[MENU_MAX];
		struct place place = {};
		struct menu menu = {};
		int listed, choice;

		say("%s", i2c_next_bus(-1) < 0 ? "\nThis machine has no I2C bus that is on." : "");
		for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus))
			list_bus(bus, &menu, clients);
		listed = menu.count;
		menu_add(&menu, "on I2C, but not listed, as a module with no backpack may be");
		menu_add(&menu, "on GPIO pins, with six wires or more");
		menu_add(&menu, "look again");

		choice = ask_menu("Where is the display?", &menu);
		if (choice == listed + ON_GPIO && ask_gpio_pins(&place.words))
			return place;
		if (choice > listed + UNLISTED ||
		    (choice == listed + UNLISTED && !ask_unlisted(&clients[choice])) ||
		    !confirm_client(&clients[choice]))
			continue;
		place.address = clients[choice].address;
		place.answers = choice < listed;
		words_change(&place.words, "i2c_bus=%d,addr=0x%02x", clients[choice].bus,
			     place.address);
		return place;
	}
}
