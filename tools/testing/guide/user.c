// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: user COMMAND...
 *
 * Run the guide on a pty, and answer it as a person would who looks at test board 0.
 * The guide's standard output is passed on, its talk goes to standard error, and the
 * number of answers to the file "answers". The environment has what such a person knows:
 *
 * PLACE   part of the line to choose for the display's place
 * CHIP    part of the line to choose for what is on its back; further guesses follow a "+"
 * ROM     the module's font ROM, which the model does not have; default a00
 * OLED    if set, the letters glow
 * FAINT   if set, nothing shows until the guide has said to turn the potentiometer
 * LEGIBLE LOW-HIGH: the values of an ST7032's contrast register at which letters show
 * NOW     the choices to make after trouble, each ended by "+"; then the user gives up
 * REDO    if set, the display is set up already, so the guide may stop it unasked
 * TYPED   the answers about pins, addresses and an expander's kind, each ended by ";"
 * MOST    the most answers that the user will give; default 150
 * AT      N:TEXT types TEXT in place of answer N, and "N:kill S" sends the guide signal S.
 *         "N:run COMMAND" runs that before answer N. Further ones follow a "|"
 */
#include <ctype.h>
#include <err.h>
#include <pty.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../../driver/terminal/screen.h"
#include "../../lib/unicode.h"
#include "../viewer/rom.h"

#define STATE	"/sys/kernel/debug/lcd204-sim/0/state"

/* The exit code when the user cannot go on. */
#define GAVE_UP	99

static char heard[16384], answer[256];
static bool warned, agreed, contrast_is_up;
static char *guesses, *remedies;

/* The codes on the glass at the last look, less the blanks at the end of each row. */
static char glass[LCD204_MAX_ROWS][LCD204_MAX_COLS + 1];

/* Returns what follows @key on its line of the board's state. */
static char *state_text(const char *key)
{
	FILE *state = fopen(STATE, "r");
	size_t length = strlen(key);
	static char line[512];

	while (state && fgets(line, sizeof(line), state)) {
		if (!strncmp(line, key, length) && line[length] == ' ') {
			fclose(state);
			return line + length;
		}
	}
	errx(GAVE_UP, "the board's state has no %s", key);
}

static int board_state(const char *key)
{
	return atoi(state_text(key));
}

/* Returns whether the glass shows anything. */
static bool look(void)
{
	int rows = board_state("rows"), columns = board_state("columns");
	bool shows = false;

	memset(glass, 0, sizeof(glass));
	for (int row = 0; row < rows; row++) {
		char key[16], *codes;

		sprintf(key, "row%d", row);
		codes = state_text(key);
		for (int column = 0; column < columns; column++)
			glass[row][column] = strtol(codes, &codes, 16) ?: 8;
		for (int column = columns - 1; column >= 0 && glass[row][column] == ' '; column--)
			glass[row][column] = '\0';
		shows |= glass[row][0];
	}
	return shows;
}

/* Whether the kernel has a trial display, or a byte has reached the board or its module. */
static bool board_was_written_to(void)
{
	return board_state("i2c_bytes") || board_state("instructions") ||
	       !access("/dev/lcd204-guide-trial", F_OK);
}

static bool glass_starts_in_order(void)
{
	for (int column = 1; column < 6; column++)
		if (glass[0][column] != glass[0][0] + column)
			return false;
	return true;
}

/* Whether the glass has just the rows that @text draws between brackets, and no others. */
static bool glass_is_as_drawn(const char *text)
{
	int rows = board_state("rows"), columns = board_state("columns");

	look();
	for (int row = 0; row < rows; row++) {
		text = strchr(text, '[');
		if (!text++ || strncmp(text, glass[row], columns) || text[columns] != ']')
			return false;
	}
	return !strchr(text, '[');
}

/* Returns what the two cells after "ROM " look like, by the viewer's ROMs and not the driver's. */
static const char *glass_after_rom(const struct rom *rom)
{
	static char text[16];

	if (!look() || strncmp(glass[0], "ROM ", 4))
		return "none of these";
	sprintf(text, "%s%s", UTF8(rom_char(rom, glass[0][4])), UTF8(rom_char(rom, glass[0][5])));
	return text;
}

static const char *known(const char *name)
{
	if (!getenv(name))
		errx(GAVE_UP, "the guide asks what this test has not provided");
	return getenv(name);
}

/* Answer with the number of the menu's first line that has @part in it. */
static void choose(const char *part)
{
	for (const char *line = heard; line; line = strchr(line + 1, '\n')) {
		const char *found = strstr(line, part);
		char bracket;
		int number;

		if (sscanf(line, "%d%c", &number, &bracket) == 2 && bracket == ')' && found &&
		    found < line + 1 + strcspn(line + 1, "\n")) {
			sprintf(answer, "%d", number);
			return;
		}
	}
	errx(GAVE_UP, "the menu lacks the choice");
}

static void type_next(void)
{
	static char *rest;

	if (!rest)
		rest = strdup(known("TYPED"));
	if (!*rest)
		errx(GAVE_UP, "there is nothing left to type");
	snprintf(answer, sizeof(answer), "%s", strsep(&rest, ";"));
}

static void tell_sight(void)
{
	const char *legible = getenv("LEGIBLE") ?: "";
	int low = 0, high = 0, contrast = *legible ? board_state("contrast") : 0;

	if (*legible && sscanf(legible, "%d-%d", &low, &high) != 2)
		errx(GAVE_UP, "LEGIBLE is no range");
	contrast_is_up |= !getenv("FAINT") || strstr(heard, "potentiometer");
	if (contrast > high)
		choose("blocks");
	else if (contrast < low || !contrast_is_up || !look())
		choose("nothing");
	else if (!glass_starts_in_order())
		choose("jumble");
	else
		choose(getenv("OLED") && strstr(heard, "OLED") ? "OLED" : "in order");
}

static void say_yes_if(bool yes)
{
	sprintf(answer, "%s", yes ? "yes" : "no");
}

static bool asks(const char *question)
{
	return strstr(heard, question);
}

/* A person who is sure of an answer does not give it twice. */
static void tell_row_ends(void)
{
	char before[sizeof(answer)], *end = answer;

	memcpy(before, answer, sizeof(before));
	*end = '\0';
	look();
	for (int row = 0; row < LCD204_MAX_ROWS; row++) {
		int length = strlen(glass[row]);

		/* A character that is not on a keyboard cannot be typed. */
		if (length)
			end += sprintf(end, "%c ", isgraph((unsigned char)glass[row][length - 1]) ?
						   glass[row][length - 1] : '*');
	}
	if (asks("No LCD fits") && !strcmp(answer, before))
		answer[0] = '\0';
}

static void think(void)
{
	if (asks("the display? (yes") || asks("on these lines? (yes")) {
		if (!warned)
			errx(GAVE_UP, "there was no warning about relays");
		say_yes_if(warned);
	} else if (asks("Where is the display?")) {
		choose(known("PLACE"));
	} else if (asks("Which I2C bus")) {
		choose("lcd204-sim-0-bare");
	} else if (asks("Which GPIO chip")) {
		choose("test-board-0");
	} else if (asks("What is it?")) {
		guesses = guesses ?: strdup(known("CHIP"));
		choose(strsep(&guesses, "+"));
	} else if (asks("What now?")) {
		choose(*remedies ? strsep(&remedies, "+") : "give up");
	} else if (asks("Take that?")) {
		say_yes_if(true);
	} else if (asks("Which chip does") || asks("Which is to change?")) {
		type_next();
		choose(answer);
	} else if (asks("What does the display show?")) {
		tell_sight();
	} else if (asks("last character of each row")) {
		tell_row_ends();
	} else if (asks("show just that")) {
		say_yes_if(glass_is_as_drawn(heard));
	} else if (asks("Is the backlight on?")) {
		say_yes_if(board_state("backlight"));
	} else if (asks("follow the word ROM")) {
		choose(glass_after_rom(rom_find(getenv("ROM") ?: "a00")));
	} else {
		type_next();
	}
}

/* Returns false when the guide has ended. A complaint about an answer leaves the question heard. */
static bool listen_to(int pty)
{
	size_t start = strlen(heard), length = start;
	const char *question;
	ssize_t got;

	do {
		got = read(pty, heard + length, sizeof(heard) - 1 - length);
		/* A pty may give EIO just before it hands on the last words. */
		if (got < 0)
			got = read(pty, heard + length, sizeof(heard) - 1 - length);
		if (got <= 0)
			return false;
		fwrite(heard + length, 1, got, stderr);
		length += got;
		heard[length] = '\0';
	} while (length < start + 3 || strcmp(heard + length - 3, "\n> "));

	question = heard + start;
	if (!strstr(question, "Type a number") && !strstr(question, "Type yes"))
		memmove(heard, question, strlen(question) + 1);
	return true;
}

static void type(int pty, pid_t guide, int count)
{
	char *rest = strdup(getenv("AT") ?: ""), *at;
	int number;

	while ((at = strsep(&rest, "|"))) {
		if (atoi(at) != count)
			continue;
		at = strchr(at, ':') + 1;
		if (!strncmp(at, "run ", 4)) {
			if (system(at + 4))
				errx(GAVE_UP, "a command of the test fails");
			break;
		}
		if (sscanf(at, "kill %d", &number) == 1)
			kill(guide, number);
		else
			dprintf(pty, *at < ' ' && *at ? "%s" : "%s\n", at);
		return;
	}
	think();
	agreed |= warned && !strcmp(answer, "yes");
	dprintf(pty, "%s\n", answer);
}

int main(int argc, char **argv)
{
	int out = dup(STDOUT_FILENO), count = 0, pty, status;
	FILE *answers;
	pid_t guide;

	if (argc < 2)
		errx(GAVE_UP, "usage: user COMMAND...");
	guide = forkpty(&pty, NULL, NULL, NULL);
	if (guide < 0)
		errx(GAVE_UP, "there is no pty");
	if (!guide) {
		signal(SIGINT, SIG_DFL);
		dup2(out, STDOUT_FILENO);
		execvp(argv[1], argv + 1);
		errx(GAVE_UP, "the guide does not start");
	}

	remedies = strdup(getenv("NOW") ?: "");
	agreed = getenv("REDO");
	while (listen_to(pty)) {
		warned |= asks("relay");
		if (!agreed && board_was_written_to())
			errx(GAVE_UP, "the guide wrote before it was allowed to");
		if (++count > atoi(getenv("MOST") ?: "150"))
			errx(GAVE_UP, "there are too many questions");
		type(pty, guide, count);
	}

	waitpid(guide, &status, 0);
	answers = fopen("answers", "w");
	if (!answers || fprintf(answers, "%d\n", count) < 0 || fclose(answers))
		errx(GAVE_UP, "the count cannot be saved");
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
