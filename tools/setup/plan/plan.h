/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a snapshot and a request to a list of steps. Nothing in this folder reads, writes or
 * prints, so every reason to refuse is found while nothing has been changed.
 */
#ifndef PLAN_H
#define PLAN_H

#include "../read/read.h"

/* The pins of dts-overlays/pi-gpio.dtsi and bone-gpio.dtsi. */
#define PI_PINS		"pin_rs=17,pin_en=27,pin_d0=5,pin_d1=6,pin_d2=16,pin_d3=26," \
			"pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_bl=12"
#define BONE_PINS	"pin_rs=P8_17,pin_en=P8_18,pin_en2=P8_14," \
			"pin_d0=P8_7,pin_d1=P8_8,pin_d2=P8_9,pin_d3=P8_10," \
			"pin_d4=P8_11,pin_d5=P8_12,pin_d6=P8_15,pin_d7=P8_16"
#define BONE_PWM	"bl_pwm,contrast_pwm"
#define BONE_PWM_WORDS	"bl_pwm|contrast_pwm|no_bl"
#define BONE_LIGHT	"pin_bl=P9_14 [ehrpwm1a]"

/* The header's GPIO chip has one of these labels, by the model. */
#define PI_CHIPS	"pinctrl-bcm2835|pinctrl-bcm2711|pinctrl-rp1"

enum action {
	/* --enable, --wiring, --params and --bus, or no option at all */
	ACTION_CHOICES,
	ACTION_ADD, ACTION_SET, ACTION_REPLACE, ACTION_DELETE, ACTION_LIST, ACTION_APPLY,
	ACTION_GUIDED, ACTION_VERIFY, ACTION_START, ACTION_REMOVE, ACTION_PURGE,
	ACTION_BOOT_MESSAGE, ACTION_SHUTDOWN_MESSAGE,
};

/* What the user has asked for. A text that is not given is "". */
struct request {
	enum action action;
	/* This is the action's own value. */
	const char *words;
	const char *display, *board, *root, *wiring, *params, *bus;
	bool enable, check;
	/* make install has these say how its user gives a board, a bus and --enable. */
	const char *board_hint, *bus_hint, *enable_hint;
};

enum verb {
	STEP_WRITE,
	STEP_REMOVE,
	/* Remove a new file that an earlier run has left. */
	STEP_CLEAR,
	/* Unload the module from before an upgrade. */
	STEP_UNLOAD,
	STEP_STOP,
	/* Remove an I2C client that version 1.1 made. */
	STEP_DELETE,
	STEP_LOAD,
	/* Turn on the I2C bus of a Raspberry Pi's header. */
	STEP_TURN_ON,
	STEP_START,
	/* Give the running displays their shutdown message. */
	STEP_MESSAGE,
	/* Rebuild the initramfs. This is the last step of its plan. */
	STEP_INITRAMFS,
};

struct step {
	enum verb verb;
	const struct file *file;
	/* The file's new bytes, or what the step is about: a description or a client. */
	const char *text;
	size_t size;
	/* If there is no @text yet, the overlay to compile for it, with its parameters. */
	const char *route;
	/* Of a backup, the file that it is a copy of, whose owner and mode it gets. */
	const struct file *like;
};

/**
 * struct display - a line of the configuration that is not a comment
 * @line: its number
 * @typed: its words, as they stand there
 * @device: the name of its device, or "" if the line is refused and gives none
 * @fault: why the line is refused, or NULL
 * @words: its whole description, unless it is refused
 * @route: its overlay with the parameters, or NULL if udev starts it by the module parameter
 * @claims: what no other display can have too
 */
struct display {
	size_t line;
	const char *typed, *device, *fault, *words, *route;
	struct list claims;
};

/* The good lines of a configuration, and those that are refused. */
struct table {
	struct display *good, *bad;
	size_t good_count, bad_count;
	/* The good lines' words and devices, and a message for each of the others. */
	struct list words, devices, faults;
	/* The routes and devices of those with an overlay, and the others as udev starts them. */
	struct list routes, nodes, starts;
};

struct plan {
	const struct system *sys;
	const struct request *request;
	/* The configuration that the system is to follow, and the displays that it had before. */
	const char *conf;
	struct table old;
	/* After any number of the writes and removals, the system still boots. */
	struct step *steps;
	size_t count;
	/* What the user is told first, and what one at a terminal must then agree to, or NULL. */
	struct list warnings;
	const char *question;
	/* What the user is told afterwards. A fault is not mended, and makes the exit status 1. */
	struct list notes, faults;
};

enum intent {
	/* Nothing is new: it is an upgrade, say. The boot lines and the running displays stay. */
	INTENT_REFRESH,
	/* The configuration may have been edited by hand. */
	INTENT_APPLY,
	/* --enable, with choices */
	INTENT_CHOICES,
	INTENT_CHANGE,
};

/* request.c */
struct plan *make_plan(const struct system *sys, const struct request *request);
const char *with_known_bus(const struct plan *plan, const char *words);
void plan_line(struct plan *plan, enum intent intent, size_t line, const char *words);

/* choices.c */
void plan_choices(struct plan *plan);

/* files.c */
void add_step(struct plan *plan, struct step step);
void plan_step(struct plan *plan, enum verb verb, const char *subject);
void plan_bytes(struct plan *plan, const struct file *file, const char *text, size_t size);
void plan_text(struct plan *plan, const struct file *file, const char *text);
void plan_remove(struct plan *plan, const struct file *file);
__printf(2, 3) void plan_note(struct plan *plan, const char *pattern, ...);
void plan_show(struct plan *plan, const char *heading, struct list lines);
void plan_system(struct plan *plan, enum intent intent, const struct table *table);
void plan_removal(struct plan *plan);
void plan_message(struct plan *plan);
void plan_housekeeping(struct plan *plan);

/* judge.c. Those that judge return the canonical form, or refuse. */
const char *tidy(const char *typed);
const char *partial(const char *words);
const char *changed_by(const char *words, const char *changes);
const char *checked(const char *words);
/* Returns why only a device tree node can describe this display, or NULL. */
const char *node_reason(const char *words);

/* wiring.c */
const char *default_pins(const struct system *sys, const char *words);
struct list pins_of(const char *words);
const char *complete(const struct system *sys, const char *words);
const char *complete_leniently(const struct system *sys, const char **words, const char *names,
			       struct list *remarks);
const char *on_this_model(const struct system *sys, const char *words);
struct list claims_of(const struct system *sys, const char *words);
const char *shared_claim(struct list claims, struct list others);

/* bus.c */
const char *bus_word(const struct system *sys, const char *number);
const char *header_bus(const struct system *sys, const char *hint);
const char *choose_bus(const struct system *sys, const char *typed, const char *hint);
bool is_on_header(const struct system *sys, const char *words);

/* route.c */
const char *overlay_name(const struct system *sys, const char *words);
const char *misfit(const struct system *sys, const char *overlay, const char *parameters);
const char *route_of(const struct system *sys, const char *words);
const char *parameters_of(const char *route);
const char *for_start(const struct system *sys, const char *words);

/* conf.c */
const char *new_conf(const struct system *sys);
bool is_edited(const char *conf);
const char *with_line(const char *conf, size_t number, const char *words);
const char *with_board(const struct plan *plan, bool is_changing);
void table_add(const struct system *sys, struct table *table, struct display display);
struct table table_of(const struct system *sys, const char *conf);
bool is_unclaimed(const struct plan *plan, const struct table *table, const char *words);
const struct display *choose_display(const struct table *table, const char *name);

/* released.c */
struct list displays_in_block(const struct system *sys, struct list *remarks);
const char *understood(const struct system *sys, const char *words, struct list *remarks);
void plan_from_present(struct plan *plan);
void plan_released_files(struct plan *plan, enum intent intent);

/* boot.c */
bool plan_boot(struct plan *plan, enum intent intent, const struct table *table);
void plan_no_boot(struct plan *plan);
void plan_advice(struct plan *plan, const struct table *table);

/* pi.c */
struct list pi_block(const struct system *sys, const struct table *table);
bool wants_header(const struct system *sys, const struct table *table);
bool pi_block_will_do(const struct system *sys, const struct table *table);
struct list pi_block_words(const struct system *sys);

/* bone.c */
struct list bone_block(const struct system *sys, struct list routes);
bool plan_customs(struct plan *plan, enum intent intent, const struct table *table);
struct list bone_block_words(const struct system *sys);

/* dtb.c: returns the parameters that were compiled in, or NULL if that cannot be told. */
const char *compiled_words(const struct file *overlay);

/* running.c */
void check_addresses(const struct plan *plan, const struct table *table);
void plan_running(struct plan *plan, enum intent intent, const struct table *table, bool new_tree);
void plan_stopping_all(struct plan *plan);

#endif
