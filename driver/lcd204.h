/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One display, and the functions of the files at the top of driver/.
 *
 *   write() -> parser -> screen -> glyphs -> encoder -> bus -> pins
 *              `--- caller ---'    `--------- worker -----------'
 *
 * The screen is the text in memory, the panel is the physical module, and the glass
 * is what the panel shows. docs/internals.md lists the other terms.
 */
#ifndef LCD204_H
#define LCD204_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "description/config.h"
#include "optics/optics.h"
#include "output.h"
#include "terminal/parser.h"
#include "terminal/screen.h"

#define LCD204_NAME		"lcd204"
#define LCD204_FILE_NAME_SIZE	(sizeof(LCD204_NAME "-") + LCD204_NAME_MAX)

struct regulator;

enum lcd204_state {
	LCD204_PAUSED,	/* not started yet, or suspended: only the screen changes */
	LCD204_RUNNING,
	LCD204_GONE,	/* open files outlive the device */
};

/**
 * struct lcd204_worker - the state of worker.c
 * @work: sends one frame
 * @repair_work: asks for the periodic repair, or for a retry while the panel is away
 * @wait: where @work sleeps before a frame, so that a writer can end its wait
 * @next_frame: the earliest time at which the next frame may start
 * @rested: when the rest after a frame on a remote bus ends; fsync() does not wait for it
 * @reach: how far the text reached in the last frame, as lcd204_screen_reach() counts
 * @changes: counts the changes of the screen
 * @dirty: @work has not yet seen the latest change
 * @unfinished: the screen has been cleared, and more of its text is likely to follow
 * @awaited: someone is waiting for the latest change to reach the glass
 * @need: what the panel needs before the next frame
 * @repair_ms: the time between periodic repairs, or 0 for none
 * @retry_ms: the wait between retries, or 0 unless the panel is away
 * @retry_due: the next frame is to be sent even if the panel is away
 * @error: the result of the last frame
 * @failures: how many frames have failed
 *
 * Only @work uses @next_frame and @rested. The display's lock guards the members after them.
 */
struct lcd204_worker {
	struct work_struct work;
	struct delayed_work repair_work;
	wait_queue_head_t wait;
	ktime_t next_frame;
	ktime_t rested;

	unsigned int reach;
	unsigned int changes;
	bool dirty;
	bool unfinished;
	bool awaited;
	enum lcd204_need need;
	unsigned int repair_ms;
	unsigned int retry_ms;
	bool retry_due;
	int error;
	unsigned long failures;
};

/**
 * struct lcd204_power - the state of power.c; the worker's while that runs, so it has no lock
 * @vdd: the panel's supply, or NULL
 * @vdd_on: the driver has enabled @vdd
 * @failed: the last attempt to turn the supply and the contrast on has failed
 */
struct lcd204_power {
	struct regulator *vdd;
	bool vdd_on;
	bool failed;
};

/* The state of message.c, guarded by the display's lock. */
struct lcd204_messages {
	bool booting;	/* the screen has the boot message on it */
	char *shutdown;	/* the text to show at shutdown, allocated; or NULL */
};

/**
 * struct lcd204_hold - the state of hold.c, guarded by the display's lock
 * @holders: how many open files have a hold
 * @round: the number of the current round, or of the next if there are no @holders
 * @until: when the current round runs out, in jiffies
 * @work: ends the round at that time
 * @ended: where fsync() waits for the round to end
 */
struct lcd204_hold {
	unsigned int holders;
	unsigned long round;
	unsigned long until;
	struct delayed_work work;
	wait_queue_head_t ended;
};

/**
 * struct lcd204 - one display
 * @ref: counts the bound device and each open file
 * @dev: the platform device or I2C client; not to be used once @state is LCD204_GONE
 * @config: the checked configuration that its description gave
 * @bus: the way to its controller, which lasts as long as @dev is bound
 * @misc: the character device
 * @file_name: the name of the character device
 * @gone: where poll() waits for @state to be LCD204_GONE
 * @power: the supply
 * @backlight: the backlight, whose own lock is never taken under @lock
 * @contrast: the contrast, whose own lock is never taken under @lock
 * @output: renders frames under @lock, and sends them from the worker without it
 * @panic: the notifier that shows a kernel panic, if @config asks for one
 * @reported: a bit for each missing control that sysfs.c has logged
 * @tty: isatty() is to be true of the character device
 * @lock: guards the members below and each open file's parser; never taken for the bus
 * @state: whether the hardware may be touched
 * @screen: the text that all writers share
 * @covers: the screens that are in front of that, the newest first
 * @rom: the panel's font ROM
 * @dialect: how written bytes are parsed
 * @worker: decides when frames are sent
 * @hold: which open files have asked that no new frame be rendered
 * @messages: the messages for boot and shutdown
 * @parts: the state of @output for each controller. The cells of @screen follow it.
 */
struct lcd204 {
	struct kref ref;
	struct device *dev;
	struct lcd204_config config;
	struct lcd204_bus *bus;
	struct miscdevice misc;
	char file_name[LCD204_FILE_NAME_SIZE];
	wait_queue_head_t gone;
	struct lcd204_power power;
	struct lcd204_backlight backlight;
	struct lcd204_contrast contrast;
	struct lcd204_output output;
	struct notifier_block panic;
	unsigned long reported;
	bool tty;

	struct mutex lock;	/* the comment above says what it guards */
	enum lcd204_state state;
	struct lcd204_screen screen;
	struct list_head covers;
	enum lcd204_rom rom;
	enum lcd204_dialect dialect;
	struct lcd204_worker worker;
	struct lcd204_hold hold;
	struct lcd204_messages messages;

	struct lcd204_part parts[];
};

static inline bool lcd204_has_power(const struct lcd204 *lcd)
{
	return !lcd->power.vdd || lcd->power.vdd_on;
}

/* Make the screen blank and give it its default modes, trusting nothing that was in it. */
static inline void lcd204_init_screen(struct lcd204 *lcd)
{
	const struct lcd204_layout *layout = &lcd->config.layout;
	struct lcd204_cell *cells = (void *)&lcd->parts[layout->controllers];

	lcd204_screen_init(&lcd->screen, cells, layout->rows, layout->cols);
}

/* core.c */
extern const struct dev_pm_ops lcd204_pm_ops;
struct lcd204 *lcd204_create(struct device *dev, const struct lcd204_config *config,
			     struct lcd204_bus *bus, const char *name, enum lcd204_dialect dialect);
void lcd204_shutdown(struct device *dev);
void lcd204_put(struct lcd204 *lcd);

/* worker.c */
extern struct workqueue_struct *lcd204_wq;
void lcd204_worker_init(struct lcd204 *lcd);
void lcd204_worker_start(struct lcd204 *lcd);
void lcd204_worker_stop(struct lcd204 *lcd, enum lcd204_state state);
void lcd204_worker_drain(struct lcd204 *lcd);
void lcd204_screen_changed(struct lcd204 *lcd);
void lcd204_schedule_repair(struct lcd204 *lcd);
int lcd204_sync(struct lcd204 *lcd);

/* cover.c */
const struct lcd204_screen *lcd204_front(const struct lcd204 *lcd);
int lcd204_cover_set(struct lcd204 *lcd, struct lcd204_screen **screen, bool on);
bool lcd204_cover_end_all(struct lcd204 *lcd);

/* hold.c */
void lcd204_hold_init(struct lcd204 *lcd);
void lcd204_hold_set(struct lcd204 *lcd, unsigned long *round, bool on);
void lcd204_hold_end_all(struct lcd204 *lcd);
void lcd204_hold_wait(struct lcd204 *lcd);

/* message.c */
void lcd204_show_boot_message(struct lcd204 *lcd);
void lcd204_end_boot_message(struct lcd204 *lcd);
void lcd204_show_shutdown_message(struct lcd204 *lcd);
int lcd204_set_shutdown_message(struct lcd204 *lcd, const char *text, size_t length);

/* panic.c */
int lcd204_panic_check(struct lcd204 *lcd);
int lcd204_panic_register(struct lcd204 *lcd);

/* power.c */
int lcd204_power_get(struct lcd204 *lcd);
int lcd204_power_on(struct lcd204 *lcd);
int lcd204_power_off(struct lcd204 *lcd);

#endif
