// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd204ctl doctor --report: what a hardware report needs. No display's text is changed.
 *
 * The report asks for no word that identifies a machine or its owner. But it quotes texts that
 * others have made, such as the name of a kernel, of a USB bridge or of a display, and those
 * may hold one.
 */
#include <sys/utsname.h>

#include "../../lib/log.h"
#include "doctor.h"

#define DMI		"/sys/class/dmi/id"
#define LOG_LINES	20

/* A serial number that is shorter than this is a placeholder, such as "0". */
#define SHORTEST_SERIAL	4

/* Debian and systemd give people the user ids from here to there. */
#define FIRST_UID	1000
#define LAST_UID	60000

/* A word to keep out. With @anywhere, it is replaced even inside a longer word. */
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

static void add_serial(const char *dir, const char *name)
{
	char serial[SYSFS_MAX];

	if (sysfs_read(dir, name, serial) > 0 && strlen(serial) >= SHORTEST_SERIAL)
		add_word(serial, "SERIAL", true);
}

static void gather_private_words(void)
{
	struct utsname machine;
	unsigned int uid;

	add_serial(TREE, "serial-number");
	add_serial(DMI, "product_serial");
	add_serial(DMI, "board_serial");
	for (char **dir = list_paths("/sys/bus/usb/devices", "*"); *dir; dir++)
		add_serial(*dir, "serial");
	uname(&machine);
	add_word(machine.nodename, "HOST", false);
	add_word(strtok(machine.nodename, "."), "HOST", false);
	add_word(getenv("SUDO_USER"), "USER", false);
	add_word(getenv("USER"), "USER", false);
	/* The file is read directly, since getpwent() would not link statically. */
	for (char **line = list_lines("/etc/passwd", "*"); *line; line++)
		if (sscanf(*line, "%*[^:]:%*[^:]:%u", &uid) == 1 && uid >= FIRST_UID &&
		    uid <= LAST_UID)
			add_word(strtok(*line, ":"), "USER", false);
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

static void print_line(const char *label, const char *format, ...)
{
	char text[LOG_RECORD_SIZE];
	va_list list;

	va_start(list, format);
	vsnprintf(text, sizeof(text), format, list);
	va_end(list);
	printf("%-14s", label);
	for (const char *at = text; *at;) {
		const struct private_word *word = word_at(text, at);

		if (word)
			fputs(word->stand_in, stdout);
		else
			putchar(iscntrl((unsigned char)*at) ? '?' : *at);
		at += word ? strlen(word->text) : 1;
	}
	putchar('\n');
}

static void print_file(const char *label, const char *dir, const char *name)
{
	char value[SYSFS_MAX];

	if (sysfs_read(dir, name, value) > 0)
		print_line(label, "%s", value);
}

static void print_board(void)
{
	char maker[SYSFS_MAX], model[SYSFS_MAX];

	if (sysfs_read(TREE, "model", model) > 0 || sysfs_read(TREE, "compatible", model) > 0)
		print_line("board", "%s", model);
	else if (sysfs_read(DMI, "sys_vendor", maker) > 0 &&
		 sysfs_read(DMI, "product_name", model) > 0)
		print_line("board", "%s %s", maker, model);
	else
		print_line("board", "unknown");
}

static void print_system(void)
{
	const char *release = access("/etc/os-release", R_OK) ? "/usr/lib/os-release" :
								"/etc/os-release";
	char *line = *list_lines(release, "PRETTY_NAME=*");
	char *name = line ? strtok(line + strlen("PRETTY_NAME="), "\"") : NULL;
	struct utsname kernel;

	print_line("system", "%s", name ?: "unknown");
	/* The kernel's version string is left out, since it may say who built it and where. */
	uname(&kernel);
	print_line("kernel", "%s %s", kernel.release, kernel.machine);
	print_line("lcd204ctl", "%s", VERSION);
	print_line("module", "%s", access(PARAMETERS, F_OK) ? "not loaded" : "loaded");
}

static void print_answer(const struct display *display)
{
	int fd = open(display->path, O_WRONLY | O_NOCTTY);

	print_line("fsync", "%s", fd < 0 || fsync(fd) ? strerror(errno) : "succeeds");
	if (fd >= 0)
		close(fd);
}

static void print_counters(const struct display *display)
{
	char counters[SYSFS_MAX];

	if (sysfs_read("/sys/kernel/debug/lcd204", display_name(display), counters) <= 0)
		return;
	for (char *at = counters; (at = strchr(at, '\n'));)
		*at = ' ';
	print_line("counters", "%s", counters);
}

static void print_display(const char *dir)
{
	struct display display = {};
	char name[SYSFS_MAX];
	int bus, address;

	snprintf(display.sysfs, sizeof(display.sysfs), "%s", dir);
	snprintf(display.path, sizeof(display.path), "/dev/%s", display_name(&display));
	putchar('\n');
	print_line("display", "%s", display.path);
	print_file("description", dir, "description");
	if (find_client(&display, &bus, &address)) {
		i2c_bus_name(name, bus);
		print_line("I2C adapter", "%s", name);
	}
	/* A backpack's map is found when it first answers, which fsync may bring about. */
	print_answer(&display);
	print_file("pin map", dir, "pin_map");
	print_file("font ROM", dir, "font_rom");
	print_counters(&display);
}

static void print_log(void)
{
	char **messages = list_log();
	size_t count = messages ? list_length(messages) : 0;

	putchar('\n');
	if (!messages)
		print_line("log", "not read; run this with sudo to include it");
	else if (!count)
		print_line("log", "nothing from the driver");
	for (size_t i = count > LOG_LINES ? count - LOG_LINES : 0; i < count; i++)
		print_line("log", "%s", messages[i]);
}

void print_hardware_report(void)
{
	char **displays = list_displays();

	gather_private_words();
	print_board();
	print_system();
	print_line("displays", "%zu running, %zu in " CONFIGURATION, list_length(displays),
		   count_configured());
	for (char **description = list_waiting(); *description; description++)
		print_line("waiting", "%s", *description);
	while (*displays)
		print_display(*displays++);
	print_log();
}
