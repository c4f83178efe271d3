/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of lcd204ctl preview. There is one preview in a process, and errors end it. */
#ifndef PREVIEW_H
#define PREVIEW_H

#include "../../lib/panel/panel.h"
#include "../ctl.h"
#include "../wait.h"
#include "dump.h"

/* This many files can be open at a time. They are known by their numbers. */
#define PREVIEW_FILES	64

/* driver.c stands in for the driver, around the driver's own terminal and renderer. */
void driver_init(const struct args *args);
void driver_publish(const char *folder);
void driver_setting_changed(const char *name);
void driver_write(int file, const u8 *bytes, size_t count);
void driver_close(int file);
size_t driver_read(u8 text[LCD204_DUMP_MAX]);

/* Set @panel to what it shows now. Returns when that will change by itself, or NEVER. */
long long driver_show(struct panel *panel);

/* node.c stands in for the device node. node_start() returns a file to wait for input at. */
int node_start(const char *folder, const char *path, const struct panel *panel);
void node_serve(void);

/* view.c draws in the terminal. If @shared, something else may print there too. */
void view_start(FILE *stream, bool shared);

/* Call this for each change, and once more with @last. */
void view_draw(const struct panel *panel, bool last);

/* gif.c records a moving picture. */
void gif_start(const char *path);
void gif_update(const struct panel *panel);
void gif_end(void);

/* Returns @result, unless it is negative: then errno and @what end the program. */
int checked(int result, const char *what);

#endif
