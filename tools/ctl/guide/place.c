// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: where the display is, on I2C or on GPIO pins. Nothing is sent to it here. */
#include <sys/wait.h>

#include "guide.h"

/* The choices of a place, besides the addresses that answer. */
enum { OLD_PINS = -6, FOUR_LINES, EIGHT_LINES, OTHER_PINS, UNLISTED, LOOK_AGAIN };

/* lcd204-setup gives a command that fails, and says why, if it would refuse a description. */
bool can_be_saved(const struct words *words)
{
	int status;
	pid_t child;

	if (!getenv("LCD204_GUIDE_CHECK"))
		return true;
	child = fork();
	if (!child) {
		execl("/bin/sh", "sh", "-c",
		      "eval \"$LCD204_GUIDE_CHECK\"' \"$1\"' </dev/null >/dev/null", "sh",
		      words->text, NULL);
		_exit(STATUS_OTHER);
	}
	if (child > 0 && waitpid(child, &status, 0) == child && !status)
		return true;
	say("As things are, that cannot be saved.");
	return false;
}

static void list_buses(struct findings *found)
{
	say("%s", i2c_next_bus(-1) < 0 ? "\nThis machine has no I2C bus that is on." : "");
	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus))
		scan_bus(found, bus);
	if (found->displays)
		say("To redo a display that is set up: sudo lcd204-setup --guided --display NAME");
	if (!found->answers && i2c_next_bus(-1) >= 0)
		advise_on_silence(stderr);
}

enum step step_place(struct search *search)
{
	struct words defaults = words_pins(getenv("LCD204_GUIDE_PINS") ?: "");
	struct words old_pins = words_pins(search->before.text);
	struct findings found = { .out = stderr, .native = true };
	int choice;

	*search = (struct search){ .step = STEP_PLACE, .before = search->before };
	list_buses(&found);
	menu_begin("Where is the display?");
	for (int i = 0; i < found.answers; i++)
		menu_add(i, "at 0x%02x on I2C bus %d", found.clients[i].address,
			 found.clients[i].bus);
	menu_add(UNLISTED, "on I2C, but not listed, as an LCD with no backpack may be");
	if (*old_pins.text && !strstr(search->before.text, "addr="))
		menu_add(OLD_PINS, "on the pins that it had");
	if (*defaults.text) {
		menu_add(FOUR_LINES, "on this board's default pins, with four data lines");
		menu_add(EIGHT_LINES, "on this board's default pins, with eight data lines");
	}
	menu_add(OTHER_PINS, "on GPIO pins that I will name, with six wires or more");
	menu_add(LOOK_AGAIN, "look again");

	choice = menu_choose();
	if (choice >= 0)
		search->client = found.clients[choice];
	free(found.clients);
	if (choice == FOUR_LINES)
		words_change(&defaults, "pin_d0=,pin_d1=,pin_d2=,pin_d3=");
	if (choice <= EIGHT_LINES) {
		search->pins = choice == OLD_PINS ? old_pins : defaults;
		return STEP_CHECK_PINS;
	}
	return choice == OTHER_PINS ? STEP_CHIP : choice == UNLISTED ? STEP_BUS :
	       choice == LOOK_AGAIN ? STEP_PLACE : STEP_ALLOW;
}

/* Some adapters have no way to find a controller that cannot be read, so the user names it. */
enum step step_bus(struct search *search)
{
	char name[SYSFS_MAX];

	if (i2c_next_bus(-1) < 0) {
		say("This machine has no I2C bus: turn it on, or plug it in.");
		return STEP_PLACE;
	}
	menu_begin("Which I2C bus is it on?");
	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus)) {
		i2c_bus_name(name, bus);
		menu_add(bus, "bus %d: %.200s", bus, name);
	}
	search->client.bus = menu_choose();
	return STEP_ADDRESS;
}

enum step step_address(struct search *search)
{
	char *answer = ask_text("What is its address? Such LCDs have 0x3e, and OLEDs 0x3c.");
	char holder[SYSFS_MAX];
	struct words words = {};
	const char *refusal;
	int address;

	refusal = *answer && !strchr(answer, ',') ? words_change(&words, "addr=%s", answer) :
						    "Type one address, back or quit.";
	if (refusal) {
		say("%s", refusal);
		return STEP_ADDRESS;
	}
	address = strtol(strchr(words.text, '=') + 1, NULL, 16);
	if (i2c_holder(holder, search->client.bus, address)) {
		say("That address is in use by %s.", holder);
		return STEP_ADDRESS;
	}
	search->client.address = address;
	return STEP_ALLOW;
}

static bool allows_pins(const struct words *pins)
{
	say("\nThese lines will be driven: %s\n"
	    "A relay board, a motor or anything else that is on them will be switched. R/W must\n"
	    "be on ground or among them: a 5 V LCD that is read can destroy 3.3 V pins.",
	    pins->text);
	return ask_yes("Is nothing but the display on these lines?");
}

static bool allows_client(const struct client *client)
{
	char question[80];

	say("\nA relay board has the same chip as a backpack and answers at the same addresses.\n"
	    "If this is one, the next step will switch its relays. The display's address is the\n"
	    "one that goes from the list when you unplug it; answer no to see the list again.");
	snprintf(question, sizeof(question), "Is 0x%02x on I2C bus %d the display?",
		 client->address, client->bus);
	return ask_yes(question);
}

enum step step_allow(struct search *search)
{
	const struct client *client = &search->client;
	struct words place = place_of(search);
	enum step next;

	if (strstr(place.text, "pin_en2="))
		words_change(&place, "size=40x4");
	if (!can_be_saved(&place))
		return STEP_TROUBLE;
	search->is_allowed = client->address ? allows_client(client) : allows_pins(&search->pins);
	if (!search->is_allowed)
		return client->address ? STEP_PLACE : STEP_TROUBLE;
	if (!client->address)
		return try_boards(search, &named_pins, &named_pins);

	/*
	 * A native controller would take a PCF8574's bytes for instructions, and one of those can
	 * turn an ST7032's booster on. So a PCF8574 is tried unasked only where none is likely.
	 */
	if (!client->was_read ||
	    (client->address >= FIRST_NATIVE_ADDRESS && client->address < 0x3f))
		return STEP_BOARD;
	next = try_boards(search, i2c_boards, i2c_boards);
	search->is_first_guess = true;
	return next;
}
