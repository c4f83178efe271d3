// SPDX-License-Identifier: GPL-2.0-only
/*
 * Holds, which terminals call synchronized updates. A program takes a hold with
 * ESC [ ? 2026 h, so that a page which it draws in several writes appears all at once.
 * While any open file has a hold, the worker renders no new frame. It can still send
 * the last one, so repairs go on.
 *
 * Holds that overlap make one round, which ends after a second at the latest. The
 * screen is rendered as each round begins, so one round after another cannot keep
 * text off the glass.
 *
 * Except at init, whoever calls into this file has the display's lock.
 */
#include <linux/jiffies.h>

#include "lcd204.h"

#define ROUND_MS	1000

/* End the round, if there is one, and have the worker show what was written in it. */
void lcd204_hold_end_all(struct lcd204 *lcd)
{
	struct lcd204_hold *hold = &lcd->hold;

	if (!hold->holders)
		return;
	hold->holders = 0;
	WRITE_ONCE(hold->round, hold->round + 1);
	cancel_delayed_work(&hold->work);
	wake_up(&hold->ended);
	/* The page is finished, however short it is. */
	lcd->screen.events &= ~LCD204_EVENT_CLEARED;
	lcd204_screen_changed(lcd);
}

/* A kernel timer can be late by an eighth of its wait, so this one is set early, and again. */
static void set_timer(struct lcd204_hold *hold, unsigned long left)
{
	mod_delayed_work(lcd204_wq, &hold->work, left - left / 8);
}

/*
 * Take or give up an open file's hold. *@round is the round in which the file took it, or 0. A
 * hold from a round that has ended no longer counts, so ending one need not visit the files.
 */
void lcd204_hold_set(struct lcd204 *lcd, unsigned long *round, bool on)
{
	struct lcd204_hold *hold = &lcd->hold;
	bool has_hold = hold->holders && *round == hold->round;

	lockdep_assert_held(&lcd->lock);
	if (on == has_hold)
		return;

	*round = on ? hold->round : 0;
	if (on && !hold->holders++) {
		lcd204_output_render(&lcd->output, lcd204_front(lcd), lcd->rom);
		hold->until = jiffies + msecs_to_jiffies(ROUND_MS);
		set_timer(hold, msecs_to_jiffies(ROUND_MS));
	} else if (!on && hold->holders == 1) {
		lcd204_hold_end_all(lcd);
	} else if (!on) {
		hold->holders--;
	}
}

/* Wait for the current round to end, if there is one. The lock is released meanwhile. */
void lcd204_hold_wait(struct lcd204 *lcd)
{
	struct lcd204_hold *hold = &lcd->hold;
	unsigned long round = hold->round;

	if (!hold->holders)
		return;
	mutex_unlock(&lcd->lock);
	wait_event_idle(hold->ended, READ_ONCE(hold->round) != round);
	mutex_lock(&lcd->lock);
}

static void expire(struct work_struct *work)
{
	struct lcd204 *lcd = container_of(work, struct lcd204, hold.work.work);
	long left;

	mutex_lock(&lcd->lock);
	/* The round may have ended, or another begun, while this work waited for the lock. */
	left = lcd->hold.until - jiffies;
	if (left <= 0)
		lcd204_hold_end_all(lcd);
	else if (lcd->hold.holders)
		set_timer(&lcd->hold, left);
	mutex_unlock(&lcd->lock);
}

void lcd204_hold_init(struct lcd204 *lcd)
{
	lcd->hold.round = 1;
	INIT_DELAYED_WORK(&lcd->hold.work, expire);
	init_waitqueue_head(&lcd->hold.ended);
}
