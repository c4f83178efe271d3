// SPDX-License-Identifier: GPL-2.0-only
/*
 * The names of the displays. A display takes its name before it touches any
 * hardware, so one that is refused for its name leaves the glass as it was.
 */
#include <linux/list.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "probe.h"

struct taken_name {
	struct list_head node;
	struct device *owner;
	char text[LCD204_FILE_NAME_SIZE];
};

static LIST_HEAD(taken_names);
static DEFINE_MUTEX(names_lock);

/*
 * Returns the name that @owner has, or the one that is spelled as @text; or NULL. A described
 * display keeps its name while it is unbound, but not once its bus has taken its device away.
 */
static struct taken_name *find_name(struct device *owner, const char *text)
{
	struct taken_name *taken;

	list_for_each_entry(taken, &taken_names, node)
		if (text ? sysfs_streq(text, taken->text) && device_is_registered(taken->owner) :
			   taken->owner == owner)
			return taken;
	return NULL;
}

static int add_name(struct device *owner, const char *name, char *file_name)
{
	struct taken_name *taken;
	unsigned int number = 0;

	snprintf(file_name, LCD204_FILE_NAME_SIZE, LCD204_NAME "%s%s", *name ? "-" : "", name);
	while (find_name(NULL, file_name)) {
		if (*name)
			return -EEXIST;
		snprintf(file_name, LCD204_FILE_NAME_SIZE, LCD204_NAME "-%u", ++number);
	}

	taken = kmalloc(sizeof(*taken), GFP_KERNEL);
	if (!taken)
		return -ENOMEM;
	taken->owner = owner;
	memcpy(taken->text, file_name, LCD204_FILE_NAME_SIZE);
	list_add(&taken->node, &taken_names);
	return 0;
}

/*
 * Give @owner a name unless it has one, and copy that to @file_name. @name is what is to follow
 * "lcd204-", or "" for the lowest number that is free. Returns -EEXIST if it is in use.
 */
int lcd204_name_take(struct device *owner, const char *name, char *file_name)
{
	struct taken_name *taken;
	int ret = 0;

	mutex_lock(&names_lock);
	taken = find_name(owner, NULL);
	if (taken)
		memcpy(file_name, taken->text, LCD204_FILE_NAME_SIZE);
	else
		ret = add_name(owner, name, file_name);
	mutex_unlock(&names_lock);

	if (ret == -EEXIST)
		pr_err(LCD204_NAME ": name %s is in use by /dev/%s; choose another\n", name,
		       file_name);
	return ret;
}

/* Free the name that @owner has, if it has one. */
void lcd204_name_release(struct device *owner)
{
	struct taken_name *taken;

	mutex_lock(&names_lock);
	taken = find_name(owner, NULL);
	if (taken)
		list_del(&taken->node);
	mutex_unlock(&names_lock);
	kfree(taken);
}

/* @name may end in a newline. */
bool lcd204_name_belongs_to(const char *name, struct device *owner)
{
	struct taken_name *taken;
	bool belongs;

	mutex_lock(&names_lock);
	taken = find_name(NULL, name);
	belongs = taken && taken->owner == owner;
	mutex_unlock(&names_lock);
	return belongs;
}
