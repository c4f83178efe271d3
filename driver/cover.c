// SPDX-License-Identifier: GPL-2.0-only
/*
 * Covers. A cover is a screen that one open file has to itself, in front of the shared one.
 * Other writers go on changing the shared screen, which shows again when the last cover goes.
 *
 * Whoever calls into this file has the display's lock, and tells the worker of the change.
 */
#include <linux/list.h>
#include <linux/slab.h>

#include "lcd204.h"

#define MAX_COVERS	8

struct lcd204_cover {
	struct list_head node;
	struct lcd204_screen screen;
	struct lcd204_cell cells[];
};

/* Returns the screen that is to be seen. */
const struct lcd204_screen *lcd204_front(const struct lcd204 *lcd)
{
	if (list_empty(&lcd->covers))
		return &lcd->screen;
	return &list_first_entry(&lcd->covers, struct lcd204_cover, node)->screen;
}

/*
 * Give an open file a blank cover in front of all others, or take it away. *@screen is the
 * file's record of it, or NULL. Returns 0, -ENOMEM, or -EBUSY if there are too many.
 */
int lcd204_cover_set(struct lcd204 *lcd, struct lcd204_screen **screen, bool on)
{
	size_t cells = lcd->screen.rows * lcd->screen.cols;
	struct lcd204_cover *cover = NULL;
	const struct list_head *other;
	unsigned int others = 0;

	lockdep_assert_held(&lcd->lock);
	if (*screen) {
		cover = container_of(*screen, struct lcd204_cover, screen);
		list_del(&cover->node);
	}
	if (!on) {
		kfree(cover);
		*screen = NULL;
		return 0;
	}

	list_for_each(other, &lcd->covers)
		others++;
	if (others == MAX_COVERS)
		return -EBUSY;
	cover = cover ?: kmalloc(struct_size(cover, cells, cells), GFP_KERNEL_ACCOUNT);
	if (!cover)
		return -ENOMEM;
	lcd204_screen_init_cover(&cover->screen, cover->cells, &lcd->screen);
	list_add(&cover->node, &lcd->covers);
	*screen = &cover->screen;
	return 0;
}

/* Uncover a display that is going, and return whether it was covered. The files free the rest. */
bool lcd204_cover_end_all(struct lcd204 *lcd)
{
	bool covered = !list_empty(&lcd->covers);

	while (!list_empty(&lcd->covers))
		list_del_init(lcd->covers.next);
	return covered;
}
