// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd204ctl doctor --report: keeping out the words that identify a machine or its owner.
 *
 * The report asks for none of them. But it quotes texts that others have made, such as
 * the name of a kernel, of a USB bridge or of a display, and those may hold one.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "../../lib/sysfs.h"
#include "doctor.h"

/* A serial number that is shorter than this is a placeholder, such as "0". */
#define SHORTEST_SERIAL	4

/* Debian and systemd give people the user ids from here to there. */
#define FIRST_UID	1000
#define LAST_UID	60000

/**
 * struct private_word - a word to keep out
 * @text: the word
 * @stand_in: what is printed in its place
 * @anywhere: it is replaced even inside a longer word
 */
static struct private_word {
	char *text;
	const char *stand_in;
	bool anywhere;
} *words;
static size_t word_count;

static void add_word(const char *text, const char *stand_in, bool anywhere)
{
	if (!text || !*text)
		return;
	words = must(reallocarray(words, word_count + 1, sizeof(*words)));
	words[word_count++] = (struct private_word){ must(strdup(text)), stand_in, anywhere };
}

static void add_serials(const char *pattern, const char *name)
{
	char serial[SYSFS_MAX];
	glob_t dirs = {};

	glob(pattern, 0, NULL, &dirs);
	for (size_t i = 0; i < dirs.gl_pathc; i++)
		if (sysfs_read(dirs.gl_pathv[i], name, serial) > 0 &&
		    strlen(serial) >= SHORTEST_SERIAL)
			add_word(serial, "SERIAL", true);
	globfree(&dirs);
}

/* The file is read directly, since getpwent() would not link statically. */
static void add_users(void)
{
	FILE *file = fopen("/etc/passwd", "r");
	char line[SYSFS_MAX], name[SYSFS_MAX];
	unsigned int uid;

	add_word(getenv("SUDO_USER"), "USER", false);
	add_word(getenv("USER"), "USER", false);
	if (!file)
		return;
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "%[^:]:%*[^:]:%u", name, &uid) == 2 && uid >= FIRST_UID &&
		    uid <= LAST_UID)
			add_word(name, "USER", false);
	fclose(file);
}

static void gather_words(void)
{
	struct utsname machine;

	add_serials(TREE, "serial-number");
	add_serials("/sys/class/dmi/id", "product_serial");
	add_serials("/sys/class/dmi/id", "board_serial");
	add_serials("/sys/bus/usb/devices/*", "serial");
	uname(&machine);
	add_word(machine.nodename, "HOST", false);
	add_word(strtok(machine.nodename, "."), "HOST", false);
	add_users();
}

/* Returns the private word that starts at @at, which is a place in @text, or NULL. */
static const struct private_word *word_at(const char *text, const char *at)
{
	bool starts_word = at == text || !isalnum((unsigned char)at[-1]);

	for (size_t i = 0; i < word_count; i++) {
		size_t length = strlen(words[i].text);

		if (!strncmp(at, words[i].text, length) &&
		    (words[i].anywhere || (starts_word && !isalnum((unsigned char)at[length]))))
			return &words[i];
	}
	return NULL;
}

void print_without_private_words(const char *text)
{
	if (!words)
		gather_words();
	for (const char *at = text; *at;) {
		const struct private_word *word = word_at(text, at);

		if (word)
			fputs(word->stand_in, stdout);
		else
			putchar(iscntrl((unsigned char)*at) ? '?' : *at);
		at += word ? strlen(word->text) : 1;
	}
}
