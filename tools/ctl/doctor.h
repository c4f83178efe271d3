/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of lcd204ctl doctor. Each says what it finds, and returns false at a fault. */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "display.h"

#define DRIVER_DIR	"/sys/bus/platform/drivers/lcd204"
#define COMPATIBLE	"sitronix,st7066u"

/* doctor.c. A fault is followed by advice. */
void report_ok(const char *format, ...);
void report_note(const char *format, ...);
void report_fault(const char *format, ...);
void report_advice(const char *format, ...);

/* doctor-tree.c */
bool is_our_node(const char *dir);
bool check_overlay(void);

/* doctor-driver.c */
bool check_module(void);
bool check_probes(void);

/* doctor-access.c */
bool check_node(const char *path);
bool check_permission(const struct display *display);

/* doctor-pattern.c */
void pattern_compose(struct message *message, const struct display *display);
void pattern_explain(const struct display *display);

#endif
