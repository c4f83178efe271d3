/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parts of lcd204ctl guide, which finds a display's description by asking what it shows.
 * A file calls only those that are listed before it here, and guide.c calls them all.
 */
#ifndef GUIDE_H
#define GUIDE_H

#include <setjmp.h>

#include "../scan.h"
#include "description.h"

/*
 * The guide is a series of steps. Each is a function that asks at most one question, changes
 * nothing but the search and the trial, and returns the next step. So "back" has only to
 * restore an earlier search.
 */
enum step {
	STEP_NONE, STEP_PLACE, STEP_BUS, STEP_ADDRESS, STEP_ALLOW,
	STEP_CHIP, STEP_EXPANDER, STEP_PIN, STEP_MEND_PINS, STEP_CHECK_PINS,
	STEP_BOARD, STEP_DETECT, STEP_FIRST_TRY, STEP_NEXT_TRY,
	STEP_LIGHT, STEP_LOOK, STEP_MEASURE, STEP_FRAME, STEP_ROM,
	STEP_UNANSWERED, STEP_TROUBLE, STEP_CONFIRM, STEP_DONE,
};

/* ask.c. The end of the input, or the answer "quit", ends the program. */

/* The answer "back" jumps here. */
extern jmp_buf ask_back;
extern unsigned int answer_count;

__printf(1, 2) void say(const char *format, ...);
void menu_begin(const char *question);
__printf(2, 3) void menu_add(int value, const char *format, ...);
int menu_choose(void);
bool ask_yes(const char *question);
char *ask_text(const char *question);

/* words.c */

/* A description, or the part of one that is known so far, in canonical form. */
struct words {
	char text[LCD204_DESCRIPTION_MAX + 1];
};

__printf(2, 3) const char *words_change(struct words *words, const char *format, ...);
const char *words_check(struct words *words, struct lcd204_config *config);
struct words words_value(const struct words *words, const char *word);
struct words words_pins(const char *text);
struct words words_unasked(const char *text);

/* trial.c. There is one trial display at a time, and it goes when the program ends. */
#define TRIAL_LABEL	"guide-trial"
#define TRIAL_SYSFS	"/sys/class/misc/lcd204-" TRIAL_LABEL

void trial_prepare(void);
void trial_set_aside(const char *name, const struct words *words);
enum step trial_show(const struct words *words, const char *rows);
bool trial_is_running(void);
void trial_stop(void);
void trial_succeed(void);

/* boards.c */

/**
 * struct board - one way in which a panel is connected
 * @label: how users recognise it. Neighbours with the same label are tried in turn.
 * @first_address: the lowest I2C address that it can have
 * @last_address: the highest
 * @words: what describes it
 * @other_light: the words to try as well if the backlight stays dark, or NULL
 * @panels: the words of each kind of panel that it may have, likeliest first, up to a NULL.
 *	    Each has the size that reaches all of the controller's memory.
 * @native: the controller is on I2C itself. Such a board is tried only when the user
 *	    names it, since it has a second address or depends on the supply voltage.
 */
struct board {
	const char *label;
	int first_address;
	int last_address;
	const char *words;
	const char *other_light;
	const char *const *panels;
	bool native;
};

/* The list has the backpacks first, the commonest at the top, and ends with an empty row. */
extern const struct board i2c_boards[];

/* This stands for any wiring whose pins the user has typed. */
extern const struct board named_pins;

/**
 * struct attempt - what is known of one panel on one board
 * @words: its description so far
 * @is_slow: it has lost characters at the usual pace
 * @is_settled: its size is known
 * @was_blank: the user has been told to turn the contrast, for this panel
 * @too_faint: the highest contrast in software that is known to be too low
 * @too_dark: the lowest that is known to be too high
 */
struct attempt {
	struct words words;
	bool is_slow;
	bool is_settled;
	bool was_blank;
	int too_faint;
	int too_dark;
};

/**
 * struct search - all that is known so far
 * @step: what is to be done now
 * @resume: the step that met trouble
 * @before: the description of the display that is being redone, or ""
 * @client: where the display is on I2C; the address is 0 on GPIO pins
 * @is_allowed: the user has been warned, and lets that place be written to
 * @pins: the pins that the user has named, with their chip
 * @chip: the label of the GPIO chip on which a bare number counts, or ""
 * @pin_question: the index of the question about pins that is next
 * @is_mending: only that question is to be asked
 * @first: the first of the boards that are being tried in turn
 * @last: the last of them
 * @board: the one that is being tried now
 * @panel: the panel that is being tried on it
 * @map_was_read: the driver has had its chance to find a PCF8574's pin map
 * @is_first_guess: the user has not been asked what the board is
 * @is_wired_so: letters or the driver's reads have shown that @board is the right one
 * @light: the words that the backlight needs besides those of @board, or NULL
 * @light_is_settled: the backlight needs no more questions
 * @attempt: what is known of @panel
 */
struct search {
	enum step step, resume;
	struct words before;
	struct client client;
	bool is_allowed;
	struct words pins;
	char chip[32];
	int pin_question;
	bool is_mending;
	const struct board *first, *last, *board;
	const char *const *panel;
	bool map_was_read;
	bool is_first_guess;
	bool is_wired_so;
	const char *light;
	bool light_is_settled;
	struct attempt attempt;
};

/* tries.c */
struct words place_of(const struct search *search);
enum step try_boards(struct search *search, const struct board *first, const struct board *last);
enum step step_board(struct search *search);
enum step step_detect(struct search *search);
enum step step_first_try(struct search *search);
enum step step_next_try(struct search *search);

/* pins.c */
enum step step_chip(struct search *search);
enum step step_expander(struct search *search);
enum step step_pin(struct search *search);
enum step step_mend_pins(struct search *search);
enum step step_check_pins(struct search *search);

/* place.c */
bool can_be_saved(const struct words *words);
enum step step_place(struct search *search);
enum step step_bus(struct search *search);
enum step step_address(struct search *search);
enum step step_allow(struct search *search);

/* ruler.c */
char ruler_cell(int row, int column, int columns);
bool ruler_measure(struct words *words, char *answer, int tried_rows);

/* glass.c */
enum step step_light(struct search *search);
enum step step_look(struct search *search);
enum step step_measure(struct search *search);
enum step step_frame(struct search *search);
enum step step_rom(struct search *search);

#endif
