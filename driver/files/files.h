/* SPDX-License-Identifier: GPL-2.0-only */
/* How programs reach a display: its character device, and its files in sysfs and debugfs. */
#ifndef LCD204_FILES_H
#define LCD204_FILES_H

#include "../lcd204.h"

/* files.c */
int lcd204_files_add(struct lcd204 *lcd);

/* fops.c */
extern const struct file_operations lcd204_fops;

/* sysfs.c */
extern const struct attribute_group *lcd204_groups[];
extern enum lcd204_dialect lcd204_default_dialect;

/* debugfs.c */
extern struct dentry *lcd204_debugfs_root;
int lcd204_debugfs_add(struct lcd204 *lcd);

#endif
