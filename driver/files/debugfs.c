// SPDX-License-Identifier: GPL-2.0-only
/* A display's counters, in /sys/kernel/debug/lcd204, for finding faults. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "files.h"

/* probe/module.c makes this folder. */
struct dentry *lcd204_debugfs_root;

static int counters_show(struct seq_file *seq, void *unused)
{
	const struct lcd204 *lcd = seq->private;
	const struct lcd204_bus *bus = lcd->bus;

	/* The worker changes the counters without a lock, so they may not agree exactly. */
	seq_printf(seq, "frames %lu\n", READ_ONCE(lcd->output.frames));
	seq_printf(seq, "repairs %lu\n", READ_ONCE(lcd->output.repairs));
	seq_printf(seq, "failures %lu\n", READ_ONCE(lcd->worker.failures));
	seq_printf(seq, "transfers %lu\n", READ_ONCE(bus->transfers));
	seq_printf(seq, "oscillator_khz %u\n", READ_ONCE(bus->timing.khz));
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static void lcd204_debugfs_remove(void *file)
{
	debugfs_remove(file);
}

int lcd204_debugfs_add(struct lcd204 *lcd)
{
	struct dentry *file = debugfs_create_file(lcd->file_name, 0444, lcd204_debugfs_root,
						  lcd, &counters_fops);

	return devm_add_action_or_reset(lcd->dev, lcd204_debugfs_remove, file);
}
