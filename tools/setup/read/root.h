/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading under the root. A path here is one that the system under the root would use, and
 * a link that leads out of the root is refused. So is every error but "no such file".
 */
#ifndef ROOT_H
#define ROOT_H

#include "../system.h"

/* The largest file that is read, in bytes. */
#define MAX_FILE_SIZE	(1024 * 1024)

/* Start afresh under @root, which has no link in it and is "" for the running system. */
void root_use(const char *root);

/* Returns @path with no link left in it. It need not exist. */
const char *root_real(const char *path);
bool root_exists(const char *path);
bool root_is_folder(const char *path);
/* Returns false of a folder that is only for root, unless this is root. */
bool root_is_open(const char *path);
/* Returns the names in the folder, sorted. One that is not there has none. */
struct list root_names(const char *path);
/* Returns only those that are folders themselves, and not links to one. */
struct list root_folders(const char *path);
struct file *root_file(const char *path);

/* These two take a path of this machine, such as that of our own overlays. */
struct file *host_file(const char *path);
bool host_exists(const char *path);

#endif
