// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: the pins that the user names, on a GPIO chip or on a backpack's expander. */
#include "guide.h"

/*
 * The answer to a question has a pin for each of its @words, in order. Or else it has just
 * @fewest pins, which are for the words from the index @first_of_fewest on.
 */
static const struct pin_question {
	const char *signals;
	const char *text;
	const char *words[9];
	int fewest;
	int first_of_fewest;
} pin_questions[] = {
	{ "RS", "Which line is RS, the LCD's pin 4?", { "pin_rs" }, .fewest = 1 },
	{ "E", "Which line is E, its pin 6? For a 40x4, type E1 and E2.",
	  { "pin_en", "pin_en2" }, .fewest = 1 },
	{ "the data lines",
	  "Which four lines are DB4 to DB7, its pins 11 to 14? Or type eight, from DB0.",
	  { "pin_d0", "pin_d1", "pin_d2", "pin_d3", "pin_d4", "pin_d5", "pin_d6", "pin_d7" },
	  .fewest = 4, .first_of_fewest = 4 },
	{ "R/W", "Which line is R/W, its pin 5? Press Enter if R/W is on ground.",
	  { "pin_rw" }, .fewest = 0 },
	{ "the backlight", "Which line switches the backlight? Press Enter if none does.",
	  { "pin_bl" }, .fewest = 0 },
};

enum step step_chip(struct search *search)
{
	static struct gpiochip_info chips[GPIO_MAX_CHIPS];
	int count = list_gpio_chips(chips), choice = 0;

	if (count > 1) {
		menu_begin("Which GPIO chip has the display's pins?");
		for (int i = 0; i < count; i++)
			menu_add(i, "%s, with %u lines", chips[i].label, chips[i].lines);
		choice = menu_choose();
	}
	snprintf(search->chip, sizeof(search->chip), "%s", count ? chips[choice].label : "");
	say("\nName each line by its GPIO number, which is not its position on the header; or as\n"
	    "CHIP:NUMBER; or by its name. gpioinfo lists the lines.");
	return STEP_PIN;
}

enum step step_expander(struct search *search)
{
	menu_begin("Which chip does the backpack have?");
	for (int i = 0; i < LCD204_EXPANDER_COUNT; i++)
		menu_add(i, "%s", lcd204_expander_names[i]);
	words_change(&search->pins, "expander=%s", lcd204_expander_names[menu_choose()]);
	say("\nName each line by its number on that chip: P0, GP0 or GPA0 is 0, and GPB0 is 8.");
	search->pin_question = 0;
	search->is_mending = false;
	return STEP_PIN;
}

/* Put the pins of one answer into @wiring. Returns NULL, or what is wrong with the answer. */
static const char *take_pins(struct words *wiring, const struct pin_question *question,
			     char *answer)
{
	const char *const *words = question->words;
	char *pins[ARRAY_SIZE(question->words)];
	const char *refusal = NULL;
	int count = 0, most = 0;

	while (words[most])
		words_change(wiring, "%s=", words[most++]);
	for (char *pin = strtok(answer, " \t,"); pin && count <= most; pin = strtok(NULL, " \t,"))
		pins[count++] = pin;
	if (count != most && count != question->fewest)
		return "That is not the number of lines that was asked for.";
	if (count != most)
		words += question->first_of_fewest;
	for (int i = 0; i < count && !refusal; i++)
		refusal = words_change(wiring, "%s=%s", words[i], pins[i]);
	return refusal;
}

enum step step_pin(struct search *search)
{
	const struct pin_question *question = &pin_questions[search->pin_question];
	struct words wiring = search->pins;
	const char *refusal = take_pins(&wiring, question, ask_text(question->text));

	if (refusal) {
		say("%s", refusal);
		return STEP_PIN;
	}
	search->pins = wiring;
	if (search->is_mending || question == &pin_questions[ARRAY_SIZE(pin_questions) - 1])
		return STEP_CHECK_PINS;
	search->pin_question++;
	return STEP_PIN;
}

enum step step_mend_pins(struct search *search)
{
	say("\nThe pins are: %s", search->pins.text);
	menu_begin("Which is to change?");
	for (size_t i = 0; i < ARRAY_SIZE(pin_questions); i++)
		menu_add(i, "%s", pin_questions[i].signals);
	search->pin_question = menu_choose();
	search->is_mending = true;
	return STEP_PIN;
}

static const char *refusal_of_pins(const struct search *search)
{
	struct words sized = place_of(search);
	struct lcd204_config config;

	return words_change(&sized, "size=%s", strstr(sized.text, "en2=") ? "40x4" : "40x2") ?:
	       words_check(&sized, &config);
}

enum step step_check_pins(struct search *search)
{
	struct words chip = words_value(&search->pins, "gpio_chip");
	const char *refusal;

	if (*chip.text)
		snprintf(search->chip, sizeof(search->chip), "%.31s", chip.text);
	/* The driver's rules refuse gpio_chip unless a pin is a bare number. */
	words_change(&search->pins, "gpio_chip=");
	if (refusal_of_pins(search) && *search->chip)
		words_change(&search->pins, "gpio_chip=%s", search->chip);
	refusal = refusal_of_pins(search);
	if (refusal) {
		say("%s", refusal);
		return STEP_MEND_PINS;
	}
	return search->client.address ? try_boards(search, &named_pins, &named_pins) : STEP_ALLOW;
}
