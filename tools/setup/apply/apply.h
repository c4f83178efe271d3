/* SPDX-License-Identifier: GPL-2.0-only */
/* Carrying a plan out. Nothing outside this folder changes the system. */
#ifndef APPLY_H
#define APPLY_H

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "../plan/plan.h"

/* apply.c: show the plan, or what --verify makes of it, or carry it out. Returns the status. */
int carry_out(struct plan *plan);

/* guided.c: turn @request into the one that saves the guide's answer. Exits if there is none. */
void run_guide(struct request *request, const char *self, const char *data);

/* files.c */
void lock_system(const char *root);
/* Refuse a step whose file cannot be written or removed. */
void check_writable(const struct step *step);
/* Returns false, and says why, if the files are as they were. Refuses if they are neither. */
bool change_files(const struct step *steps, size_t count);
/* Put the files of these steps back as the snapshot has them, or refuse. */
void undo_files(const struct step *steps, size_t count);

/* compile.c */
void compile_overlays(struct plan *plan);

/* driver.c, which is all that lcd204-start does. These are its exit statuses. */
enum started { DISPLAY_STARTED, DISPLAY_REFUSED, DISPLAY_HAS_NO_BUS };
/* Give the driver a description unless it has it, and set *@words to it as the driver got it. */
enum started start_display(const char **words);
bool driver_has(const char *words);
/* Each returns false with errno set if it fails. @device is a display's name, or "" for all. */
bool give_shutdown_message(const char *device, const char *text);
bool restore_shutdown_message(const char *device);

/* running.c */
bool load_driver(void);
bool turn_header_on(void);
void reload_rules(void);
/* Returns false if the driver refuses a display. It adds to the plan's notes. */
bool change_running(struct plan *plan);
void undo_running(const struct plan *plan);
/* Start what the udev rule would, where there is no udev. Returns the exit status. */
int start_all(void);

/* command.c */
#define NOT_FOUND	127
void widen_path(void);
/*
 * Returns the exit status of the command, whose last argument is NULL. Its standard input is
 * @input unless that is NULL. Its standard output goes to @output, or else to standard error.
 */
int run_command(const char *const *arguments, const struct file *input, struct file *output);
#define RUN(...)	run_command((const char *[]){ __VA_ARGS__, NULL }, NULL, NULL)

#endif
