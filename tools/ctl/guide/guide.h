/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parts of lcd204ctl guide, which finds a display's description by asking what it shows.
 * A file calls only those that are listed before it here, and guide.c calls them all.
 */
#ifndef GUIDE_H
#define GUIDE_H

#include "../ctl.h"
#include "description.h"

/* ask.c. The end of the input, or the answer "quit", ends the program. */

#define MENU_MAX	200

/* The choices of one question. A menu starts zeroed, and asking empties it. */
struct menu {
	int count;
	char *choices[MENU_MAX];
};

__printf(1, 2) void say(const char *format, ...);
__printf(2, 3) void menu_add(struct menu *menu, const char *format, ...);
int ask_menu(const char *question, struct menu *menu);
bool ask_yes(const char *question);
char *ask_text(const char *question);

/* words.c */

/* A description, or the part of one that is known so far, in canonical form. */
struct words {
	char text[LCD204_DESCRIPTION_MAX + 1];
};

__printf(2, 3) const char *words_change(struct words *words, const char *format, ...);
const char *words_check(struct words *words, struct lcd204_config *config);
char *words_value(const struct words *words, const char *word);

/* trial.c. There is one trial display at a time, and it goes when the program ends. */
void trial_prepare(void);
void trial_start(const struct words *words);
bool trial_show(const char *rows);
bool trial_has_light(void);
const char *trial_detected_map(void);
void trial_stop(void);

/* boards.c */

/**
 * struct board - one way in which a module is connected
 * @label: how users recognise it. Neighbours with the same label are tried in turn.
 * @first_address: the lowest I2C address that it can have
 * @last_address: the highest
 * @words: what describes it
 * @other_light: the words to try as well if the backlight stays dark, or NULL
 * @panels: the words of each kind of module that it may have, likeliest first, up to a NULL.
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

/* The list ends with a row that has no label. It starts with the commonest backpack. */
extern const struct board i2c_boards[];

/* This stands for any wiring whose pins the user has typed. */
extern const struct board named_pins;

/* place.c */

/**
 * struct place - where the display is
 * @words: the words that say so: a bus and an address, or GPIO pins
 * @address: its I2C address, or 0 on GPIO pins
 * @answers: that address has answered a read, as every backpack does
 */
struct place {
	struct words words;
	int address;
	bool answers;
};

struct place ask_place(void);
bool ask_expander_pins(struct words *wiring);

/* glass.c */

enum outcome {
	NO_LETTERS,	/* the wiring or the controller is another */
	LETTERS,	/* the wiring is right, but the rows are not */
	SETTLED,
};

enum outcome try_panel(struct words *words, const struct board *board);
void settle_light(struct words *words, const struct board *board);
void settle_rom(struct words *words);

#endif
