// SPDX-License-Identifier: GPL-2.0-only
/* The displays that the kernel has been given by the module parameter "display". */
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "parameter.h"
#include "sysfs.h"

/* The text lasts until the next call. */
const char *parameter_display(unsigned int index)
{
	FILE *file = fopen(PARAMETERS "/display", "r");
	static char line[SYSFS_MAX];
	bool found;

	if (!file)
		return NULL;
	do {
		found = fgets(line, sizeof(line), file);
	} while (found && index--);
	fclose(file);
	line[strcspn(line, "\n")] = '\0';
	return found && *line ? line : NULL;
}

bool parameter_lists(const char *pattern)
{
	const char *description;

	for (unsigned int i = 0; (description = parameter_display(i)); i++)
		if (!strcmp(description, pattern) || !fnmatch(pattern, description, 0))
			return true;
	return false;
}
