/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The snapshot: all that lcd204-setup knows of a system. read/ makes it, plan/ turns it into
 * steps without touching anything, and apply/ alone writes.
 */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <sys/stat.h>

#include "text.h"

#define CONF			"/etc/lcd204.conf"
#define RULE			"/etc/udev/rules.d/61-lcd204.rules"
#define BOOT_MESSAGE		"/etc/modprobe.d/lcd204-message.conf"
#define SHUTDOWN_MESSAGE	"/etc/lcd204-shutdown-message"
/* This file is there from before a change that concerns the initramfs until that is rebuilt. */
#define INITRAMFS_DUE		"/etc/lcd204-initramfs-due"
/* Version 1.1 wrote these two. */
#define RELEASED_RULE		"/etc/udev/rules.d/61-lcd204-i2c.rules"
#define RELEASED_OPTIONS	"/etc/modprobe.d/lcd204-i2c.conf"
/* Debian, unlike Raspberry Pi OS, writes config.txt afresh for each kernel and appends this. */
#define DEBIAN_CONFIG		"/etc/default/raspi-firmware-custom"
/* Ubuntu's flash-kernel fills the boot partition afresh for each kernel, and adds these. */
#define FLASH_KERNEL_OVERLAYS	"/etc/flash-kernel/dtbs/overlays/"
/* This file lists what lcd204-start has started, so that no other display is stopped. */
#define STARTED			"/run/lcd204-started"
#define START_COMMAND		"/usr/lib/udev/lcd204-start"
#define PARAMETERS		"/sys/module/lcd204/parameters"
#define I2C_DEVICES		"/sys/bus/i2c/devices"
#define TREE			"/sys/firmware/devicetree/base"
#define MISC_DEVICES		"/sys/class/misc"

/* A file is written under its name with this after it, and then renamed. */
#define NEW_SUFFIX		".lcd204-new"

/* The comments by which the configuration records the board. */
#define NAMED_BOARD		"# The board, as --board named it: "
#define DETECTED_BOARD		"# The board, unless another is detected: "

#define MAX_DISPLAYS		16
/* uEnv.txt has this many settings that can load an overlay of ours. */
#define BONE_SLOTS		5

enum board { BOARD_NONE, BOARD_PI, BOARD_PI5, BOARD_PI5_MAINLINE, BOARD_BONE, BOARD_COUNT };

/**
 * struct file - a file that is there, or is not. One that cannot be read stops the run.
 * @path: its name for the user, which starts with the root
 * @place: @path with the links among its folders resolved. A removal takes this away.
 * @real: what a write replaces: @place, or for the user's own files what that links to
 * @text: its bytes and a NUL, or NULL if it is not there
 * @size: how many bytes it has
 * @status: its owner, mode and time
 */
struct file {
	const char *path, *place, *real;
	const char *text;
	size_t size;
	struct stat status;
};

struct files {
	const struct file **at;
	size_t count;
};

/**
 * struct boot_file - a file of boot settings, which may have our block
 * @file: the file
 * @backup: the copy from before its last change
 * @has_block: it has the block
 * @is_torn: an update has moved lines out of the block
 * @lost_end: the block's last comment is gone, so @block is only what looks like ours
 * @is_odd: the block is under a filter, has lines of the owner's, or is there twice
 * @whole: the text, with the lines of a torn block back in it
 * @rest: the text without the block
 * @line_end: how its lines end
 * @block: the lines between the block's two comments, without their ends
 * @displays: those of them that describe a display
 * @ends_filtered: a line after @rest may not count on every model
 */
struct boot_file {
	const struct file *file, *backup;
	bool has_block, is_torn, lost_end, is_odd;
	const char *whole, *rest, *line_end;
	struct list block, displays;
	bool ends_filtered;
};

/**
 * struct model - a kind of Raspberry Pi
 * @filters: the model filters of config.txt that it passes
 * @chip: the label of the GPIO chip that has its header
 * @buses: the numbers of the I2C buses that its chip has, with "|" between them
 * @last_pin: the highest GPIO number that can be wired to
 */
struct model {
	const char *filters, *chip, *buses;
	int last_pin;
};

/**
 * struct bus - an I2C bus
 * @number: its number, which may be another bus's at the next boot
 * @label: what the kernel calls it
 * @path: its folder under /sys/devices
 * @names: what "bus=" may call it, the best one first
 */
struct bus {
	const char *number, *label, *path;
	struct list names;
};

/**
 * struct client - an I2C address that is in use
 * @id: its bus and address, such as "1-0027"
 * @label: what the kernel calls the device there
 * @is_ours: that is a display
 * @has_node: it comes from the device tree
 */
struct client {
	const char *id, *label;
	bool is_ours, has_node;
};

/**
 * struct running - the state of the driver. It is all empty under --root.
 * @is_loaded: a module is loaded
 * @has_parameter: that module takes descriptions, as those before version 1.2 do not
 * @has_udev: udev is installed
 * @described: the descriptions that the driver has
 * @started: those of them that lcd204-start gave it
 * @nodes: the names of the displays that came from the device tree
 * @record: the file STARTED
 */
struct running {
	bool is_loaded, has_parameter, has_udev;
	struct list described, started, nodes;
	const struct file *record;
};

/* Each of the arrays @boot_files, @buses and @clients ends with an element that is zeroed. */
struct system {
	/* The folder that --root names, or "" for the running system; and our installed files. */
	const char *root, *data;
	enum board board, detected;
	struct model model;

	const struct file *conf, *rule, *released_rule, *released_options;
	const struct file *boot_message, *shutdown_message, *initramfs_due;
	/* These are new files that a run did not live to rename. */
	struct files leftovers;

	/* These are all the files that may have a block, and the board's own among them. */
	struct boot_file *boot_files;
	const struct boot_file *boot, *debian_boot;
	/* The path of the board's boot settings, if they are missing. */
	const char *missing_boot;
	bool has_boot_folder, boot_folder_is_empty;
	/* Why this system does better without an overlay, and why none can be placed; or NULL. */
	const char *against_overlays, *unclear_layout;
	/* The owner's settings that count on this model, and those that load our overlays. */
	struct list own_settings, own_lines;
	bool boots_mainline;

	/* Each overlay that is installed, with a space and its parameters after its name. */
	struct list parameters;
	/* The board's overlays as installed, and where each one belongs. */
	struct files originals, copies;
	/* For a removal: each copy of an overlay, wherever it is. */
	struct files all_copies;
	/* A BeagleBone's overlays that have parameters compiled in. */
	const struct file *customs[BONE_SLOTS];

	bool has_i2c_folder;
	const struct bus *buses;
	struct client *clients;
	struct running running;
};

static inline bool is_pi5(enum board board)
{
	return board == BOARD_PI5 || board == BOARD_PI5_MAINLINE;
}

static inline bool is_pi(enum board board)
{
	return board == BOARD_PI || is_pi5(board);
}

/* The tree of such a board has the aliases and the parameters of Raspberry Pi's I2C buses. */
static inline bool has_pi_buses(enum board board)
{
	return board == BOARD_PI || board == BOARD_PI5;
}

#endif
