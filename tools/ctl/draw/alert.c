// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl alert: show text on a lit cover for a while. */
#include "../../lib/sysfs.h"
#include "draw.h"

#define DEFAULT_MS	10000
#define SCREENFUL_MS	2500
#define CHECK_MS	250

/* What the light was, before the alert lit it. */
struct darkness {
	bool off;
	bool dimmed;
};

/* The light is looked at again and again, since an earlier alert may put it out as it ends. */
static void keep_lit(struct message *message, const struct display *display, struct darkness *was)
{
	bool off = sysfs_is(display->sysfs, "backlight", "0");
	bool dimmed = sysfs_is(display->sysfs, "brightness", "0");

	was->off |= off;
	was->dimmed |= dimmed;
	if (off || dimmed)
		light_add(message, display, true);
}

static int put_back(const struct display *display, const struct darkness *was)
{
	struct message message = {};

	if (was->dimmed)
		sysfs_write(display->sysfs, "brightness", "0");
	if (was->off)
		light_add(&message, display, false);
	message_add(&message, "\033]204;cover;off\a");
	return display_try_send(display, &message);
}

/* Text is centred, or shown a screenful at a time if it is too long for the display. */
static void put_text(struct field *field, const struct args *args, long long elapsed,
		     long long total)
{
	int rows = wrap(field, 0, args->operands, args->operand_count);
	int screenfuls = (rows + field->height - 1) / field->height;
	long long each = max(min(total / screenfuls, SCREENFUL_MS), 1);
	int past = elapsed / each % screenfuls * field->height;

	wrap(field, max(field->height - rows, 0) / 2 - past, args->operands, args->operand_count);
}

enum status run_alert(const struct args *args)
{
	long long total = args->time ? parse_seconds("--time", args->time) : DEFAULT_MS, start;
	struct message message = {};
	struct darkness was = {};
	struct field field;
	int signal, error;

	field_open(&field, args, LCD204_MAX_ROWS);
	field.align = ALIGN_CENTER;
	display_need_ansi(&field.display);
	wait_catch_signals();
	light_claim(&field.display);
	message_add(&message, "\033]204;cover;on\a");
	start = now_ms();
	do {
		put_text(&field, args, now_ms() - start, total);
		field_add(&message, &field);
		keep_lit(&message, &field.display, &was);
		error = display_try_send(&field.display, &message);
		message.length = 0;
		signal = error ? 0 : wait_for(min(start + total, now_ms() + CHECK_MS), -1, NULL);
	} while (!error && !signal && now_ms() < start + total &&
		 display_is_ansi(&field.display));

	error = put_back(&field.display, &was) ?: error;
	if (signal)
		wait_die(signal);
	if (error == EBUSY)
		fail(STATUS_OTHER, "%s has as many covers as it can take", field.display.path);
	if (error)
		display_fail(field.display.path, error);
	return STATUS_OK;
}
