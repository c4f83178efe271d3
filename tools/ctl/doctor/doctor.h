/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The steps of lcd204ctl doctor. Each says what it finds, and returns false at a fault.
 * A file calls only those that are listed before it here, and doctor.c calls them all.
 */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "../display.h"
#include "../i2c.h"

#define TREE		"/sys/firmware/devicetree/base"
#define CONFIGURATION	"/etc/lcd204.conf"

/* A fault is followed by advice. */
#define report(tag, format, ...)	printf("%-7s" format "\n", tag, ##__VA_ARGS__)
#define report_ok(...)			report("ok", __VA_ARGS__)
#define report_note(...)		report("note", __VA_ARGS__)
#define report_fault(...)		report("FAULT", __VA_ARGS__)
#define report_advice(...)		report("", __VA_ARGS__)

/* devices.c */
bool is_added_client(const char *device);
char **list_devices(void);
size_t report_added_clients(void);
void report_nodes(char ***nodes, const char *dir);
bool check_node_devices(char **nodes);
void note_held_addresses(void);

/* driver.c */
bool check_module(void);
bool check_probes(void);
bool is_deferred(const char *name, bool if_unknown);
const char *last_refusal(const char *name);

/* described.c */
size_t count_configured(void);
char **list_waiting(void);
bool check_waiting(void);
bool is_described_with(const struct display *display, const char *part);
void advise_set(const struct display *display, const char *words);

/* i2c.c */
bool find_client(const struct display *display, int *bus, int *address);
bool is_backpack(const struct display *display);
void check_pin_map(const struct display *display);
void explain_silent_i2c(const struct display *display, int bus, int address);

/* access.c */
bool check_node(const char *path);
bool check_permission(const struct display *display);

/* pattern.c */
void pattern_compose(struct message *message, const struct display *display);
void pattern_explain(const struct display *display);

/* report.c */
void print_hardware_report(void);

#endif
