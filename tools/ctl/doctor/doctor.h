/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The steps of lcd204ctl doctor. Each says what it finds, and returns false at a fault.
 * A file calls only those that are listed before it here, and doctor.c calls them all.
 */
#ifndef DOCTOR_H
#define DOCTOR_H

#include <glob.h>

#include "../display.h"

#define COMPATIBLE	"sitronix,st7066u"
#define TREE		"/sys/firmware/devicetree/base"
#define CONFIGURATION	"/etc/lcd204.conf"

/* print.c. A fault is followed by advice. */
void report_ok(const char *format, ...);
void report_note(const char *format, ...);
void report_fault(const char *format, ...);
void report_advice(const char *format, ...);
void advise_set(const struct display *display, const char *words);

/* devices.c */
bool is_compatible(const char *node, const char *wanted);
bool is_our_node(const char *node);
bool is_added_client(const char *device);
bool is_made_from(const char *device, const char *node);
void find_devices(glob_t *devices);

/* i2c.c. Those that explain return false if they have nothing to say. */
void note_held_addresses(void);
bool explain_held_address(const char *node, int address);
bool find_client(const struct display *display, int *bus, int *address);
bool is_backpack(const struct display *display);
bool is_described_with(const struct display *display, const char *part);
void note_busy_address(const struct display *display);
void check_pin_map(const struct display *display);
bool explain_silent_i2c(const struct display *display);

/* tree.c */
size_t report_nodes(void);
bool check_node_devices(void);

/* driver.c */
size_t report_added_clients(void);
bool check_module(void);
bool check_probes(void);
bool is_deferred(const char *name, bool if_unknown);

/* described.c */
size_t report_descriptions(void);
size_t count_configured(void);
bool is_running(const char *description);
bool check_waiting(void);
void explain_missing_display(void);

/* access.c */
bool check_node(const char *path);
bool check_permission(const struct display *display);

/* pattern.c */
void pattern_compose(struct message *message, const struct display *display);
void pattern_explain(const struct display *display);

/* private.c */
void print_without_private_words(const char *text);

/* report.c */
void print_hardware_report(void);

#endif
