/* SPDX-License-Identifier: GPL-2.0-only */
/* Making the snapshot, and the formats of the files that go into it. */
#ifndef READ_H
#define READ_H

#include "../system.h"

#define BLOCK_BEGIN	"# Added by lcd204-setup:"
#define BLOCK_END	"# End of lcd204-setup."
/* This line marks the place of a dtoverlay line that is neither the first nor under a filter. */
#define BLOCK_NEXT	"# The next display:"
/* This line says that the line end before the block is ours. */
#define BLOCK_UNENDED	"# The file had no line end here."
#define LOST_MARKER	"lcd204's block has lost its line '%s', so it is not clear which lines " \
			"are yours. Put that line back, or take the whole block out."
#define HEADER_ON	"dtparam=i2c_arm=on"
/* Bus 0 is a channel of a multiplexer. This turns on the multiplexer and the bus behind it. */
#define BUS_0_ON	"dtparam=i2c_vc=on"
#define OVERLAYS_ON	"enable_uboot_overlays=1"
#define BONE_FOLDER	"/lib/firmware/"

/* How much of the system a request needs. What it does not need cannot stop it. */
enum extent {
	READ_MESSAGES,
	READ_DISPLAYS,
	READ_ALL,
	READ_FOR_REMOVAL,
};

/* system.c. @board is what --board says, and @data is the folder of our installed files. */
struct system *read_system(const char *root, const char *board, const char *data,
			   enum extent extent);
/* Returns the file's text, or "" if it is not there. One that is not text is refused. */
const char *text_of(const struct file *file);
/* Returns the description of each display that the udev rule starts. */
struct list displays_in_rule(const struct file *rule);

/* board.c */
extern const char *const board_names[BOARD_COUNT];
extern const char board_choices[];
bool read_board(struct system *sys, const char *named);
void settle_model(struct system *sys);

/* block.c */
void read_block(struct boot_file *boot, bool may_be_torn);
bool loads_overlay(const char *line);
bool is_our_dtparam(const char *line);

/* config-txt.c */
struct list settings_in(const char *text);
struct list pi_settings(const struct system *sys, const char *path);
bool always_includes(const char *text, const char *name);
struct list seen_by(struct list settings, const char *filters);
struct list firmware_places(struct system *sys, const char *path, struct list settings);

/* buses.c */
const struct bus *read_buses(void);
const struct bus *bus_numbered(const struct bus *buses, const char *number);
struct list numbers_of(const struct bus *buses, const char *name);
/* Returns the number that the display's bus has now, or NULL if it is not there. */
const char *bus_number(const struct bus *buses, const char *words);
/* Returns the description as the driver would get it now, or else with its bus's name. */
const char *numbered(const struct bus *buses, const char *words);

#endif
