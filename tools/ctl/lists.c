// SPDX-License-Identifier: GPL-2.0-only
/* Looking at the machine, for the doctor, scan and the guide. Nothing here changes it. */
#include <fnmatch.h>
#include <glob.h>
#include <sys/ioctl.h>

#include "../lib/log.h"
#include "lists.h"

char **list_new(void)
{
	return must(calloc(1, sizeof(char *)));
}

size_t list_length(char **list)
{
	size_t length = 0;

	while (list[length])
		length++;
	return length;
}

void list_add(char ***list, const char *text)
{
	size_t length = list_length(*list);

	*list = must(reallocarray(*list, length + 2, sizeof(char *)));
	(*list)[length] = must(strdup(text));
	(*list)[length + 1] = NULL;
}

char **list_paths(const char *dir, const char *pattern)
{
	char whole[PATH_MAX];
	glob_t paths;

	snprintf(whole, sizeof(whole), "%s/%s", dir, pattern);
	return glob(whole, 0, NULL, &paths) ? list_new() : paths.gl_pathv;
}

/* The lines have no newlines, and empty ones are left out. A file that cannot be read has none. */
char **list_lines(const char *path, const char *pattern)
{
	char **lines = list_new(), *line = NULL;
	FILE *file = fopen(path, "r");
	size_t room = 0;

	if (!file)
		return lines;
	while (getline(&line, &room, file) > 0) {
		line[strcspn(line, "\n")] = '\0';
		if (*line && !fnmatch(pattern, line, 0))
			list_add(&lines, line);
	}
	free(line);
	fclose(file);
	return lines;
}

/* List the sysfs folders of all displays. */
char **list_displays(void)
{
	return list_paths("/sys/class/misc", "lcd204*");
}

/* List the canonical descriptions that the module parameter "display" has been given. */
char **list_descriptions(const char *pattern)
{
	return list_lines(PARAMETERS "/display", pattern);
}

/* List the driver's messages. Returns NULL if the log may not be read. */
char **list_log(void)
{
	char **messages = list_new(), record[LOG_RECORD_SIZE];
	int fd = log_open();
	const char *text;

	if (fd < 0)
		return NULL;
	while ((text = log_next(fd, record)))
		list_add(&messages, text);
	close(fd);
	return messages;
}

/* Returns how many chips there are whose nodes in /dev may be read. */
int list_gpio_chips(struct gpiochip_info chips[GPIO_MAX_CHIPS])
{
	char **node = list_paths("/dev", "gpiochip[0-9]*");
	int count = 0;

	for (; *node && count < GPIO_MAX_CHIPS; node++) {
		/* A link gives a chip a second name, as gpiochip4 does on a Raspberry Pi 5. */
		int fd = open(*node, O_RDONLY | O_NOFOLLOW);

		if (fd < 0)
			continue;
		count += !ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chips[count]);
		close(fd);
	}
	return count;
}
