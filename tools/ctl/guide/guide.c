// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: taking the steps, forwards and back; what follows trouble; and the end. */
#include "../../lib/conf-line.h"
#include "../display.h"
#include "guide.h"

/* Returns 0 if the display's address answers, ENXIO if not, and another error if none can tell. */
static int try_address(const struct search *search)
{
	const struct client *client = &search->client;
	int flags = !client->was_read || search->board->native ? I2C_TRY_NATIVE : 0;
	int fd = client->address ? i2c_open(client->bus) : -1;
	int error = fd < 0 ? EOPNOTSUPP : i2c_try(fd, client->address, flags | I2C_TRY_ANYWAY);

	close(fd);
	/* A USB bridge that is unplugged takes its bus away. */
	return client->address && i2c_next_bus(client->bus - 1) != client->bus ? ENXIO : error;
}

/* Only a chip that still answers its address has refused the trial. Any other has a loose wire. */
static enum step step_unanswered(struct search *search)
{
	int error = try_address(search);

	if (error != ENXIO && strstr(search->board->words, "board="))
		say("It may be a version with another backlight chip.");
	if (!error && !search->is_wired_so)
		return STEP_NEXT_TRY;
	say("\nThe display does not answer. Has a wire come out? Check SDA, SCL and the power.");
	return STEP_TROUBLE;
}

static enum step step_trouble(struct search *search)
{
	enum step step;

	trial_stop();
	menu_begin("What now?");
	menu_add(search->resume, "try that again");
	if (*search->pins.text)
		menu_add(STEP_MEND_PINS, "change a pin");
	if (search->client.address && search->is_allowed)
		menu_add(STEP_BOARD, "choose again what it is");
	menu_add(STEP_PLACE, "choose again where it is");
	menu_add(STEP_DONE, "give up");
	step = menu_choose();
	if (step == STEP_DONE)
		fail(STATUS_NO_DISPLAY, "no description was found");
	return step;
}

/* Give @found each word of @before that the guide has not asked about, if it still fits. */
static void keep_other_words(struct words *found, const struct words *before)
{
	struct words others = words_unasked(before->text);
	struct lcd204_config config;

	for (char *word = strtok(others.text, ","); word; word = strtok(NULL, ",")) {
		struct words with = {};
		const char *refusal = words_change(&with, "%s", word) ?:
				      words_change(&with, "%s", found->text) ?:
				      words_check(&with, &config);

		if (refusal)
			say("The old word %s is left out: %s", word, refusal);
		else
			*found = with;
	}
}

static enum step step_confirm(struct search *search)
{
	struct words found = search->attempt.words;

	trial_stop();
	keep_other_words(&found, &search->before);
	say("\nThe display's description is:\n    %s", found.text);
	if (!can_be_saved(&found) || !ask_yes("Take that?"))
		return STEP_TROUBLE;
	puts(found.text);
	return STEP_DONE;
}

static enum step (*const steps[])(struct search *search) = {
	[STEP_PLACE] = step_place,
	[STEP_BUS] = step_bus,
	[STEP_ADDRESS] = step_address,
	[STEP_ALLOW] = step_allow,
	[STEP_CHIP] = step_chip,
	[STEP_EXPANDER] = step_expander,
	[STEP_PIN] = step_pin,
	[STEP_MEND_PINS] = step_mend_pins,
	[STEP_CHECK_PINS] = step_check_pins,
	[STEP_BOARD] = step_board,
	[STEP_DETECT] = step_detect,
	[STEP_FIRST_TRY] = step_first_try,
	[STEP_NEXT_TRY] = step_next_try,
	[STEP_LIGHT] = step_light,
	[STEP_LOOK] = step_look,
	[STEP_MEASURE] = step_measure,
	[STEP_FRAME] = step_frame,
	[STEP_ROM] = step_rom,
	[STEP_UNANSWERED] = step_unanswered,
	[STEP_TROUBLE] = step_trouble,
	[STEP_CONFIRM] = step_confirm,
};

/* The search as it was at each question that has been answered, and then as it is now. */
static struct search *history;
static size_t depth;

static void take_step(void)
{
	struct search now = history[depth];
	unsigned int answers = answer_count;
	enum step step = now.step, next = steps[step](&now);
	bool asked = answer_count != answers;

	/* What the user saw on a display that has lost a wire is no evidence. */
	if (asked && trial_is_running() && try_address(&now) == ENXIO) {
		now = history[depth];
		next = STEP_UNANSWERED;
	}
	if ((next == STEP_UNANSWERED || next == STEP_TROUBLE) && step != STEP_UNANSWERED)
		now.resume = step == STEP_NEXT_TRY ? STEP_FIRST_TRY : step;
	now.step = next;

	/* A question whose answer was refused is asked again, and counts once. */
	if (asked && memcmp(&now, &history[depth], sizeof(now)))
		history = must(reallocarray(history, ++depth + 1, sizeof(now)));
	history[depth] = now;
}

/* The display that @args name is to be described afresh. Returns its words. */
static struct words start_redoing(const struct args *args)
{
	static struct conf_line line;
	struct words before = {};
	char path[PATH_MAX];

	if (conf_line_read(&line, args->operands[0]))
		fail(STATUS_USAGE, "%s", line.text);
	if (!lcd204_description_print(&line.desc))
		memcpy(before.text, line.desc.text, sizeof(before.text));
	display_path(path, args);
	trial_set_aside(strrchr(path, '/') + 1, &before);
	return before;
}

enum status run_guide(const struct args *args)
{
	trial_prepare();
	history = must(calloc(1, sizeof(*history)));
	history->step = STEP_PLACE;
	if (args->operand_count)
		history->before = start_redoing(args);
	say("This finds out what your display is, by showing patterns and asking what you see.\n"
	    "Type back to return to the last question, and quit or Ctrl-C to stop.");

	if (setjmp(ask_back)) {
		trial_stop();
		if (depth)
			depth--;
	}
	while (history[depth].step != STEP_DONE)
		take_step();
	trial_succeed();
	return STATUS_OK;
}
