// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker: the work item that copies the screen to the glass.
 *
 * Writers only change the screen in memory and wake the worker. It waits until a
 * frame is worth sending, renders the screen under the display's lock, and sends the
 * result without that lock. Nothing else sends frames, except a panic.
 *
 * A timer asks for a repair every refresh_interval_ms. While the panel is away, which
 * means that a repair has failed, writes send nothing. The same timer then retries at
 * growing intervals, and fsync() retries at once.
 */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "lcd204.h"

/* The panel scans its dots at 64 Hz, so more frames than that cannot be seen. */
#define FRAME_US	(USEC_PER_SEC / 64)
#define FRAME_SLACK_US	100

/* A screen that has been cleared waits for its text for this many frames at most. */
#define UNFINISHED_FRAMES	3

#define DEFAULT_REPAIR_MS	5000

/*
 * The load average counts the time spent waiting for an I2C transfer. So on a remote
 * bus the worker rests: frames start REST_FACTOR times as far apart as the last one took.
 * MAX_REST_US is about the time that the liquid crystal takes to turn, so a rest is hard
 * to see.
 */
#define REST_FACTOR	30
#define MAX_REST_US	(USEC_PER_SEC / 16)

/*
 * The waits between attempts to reach a panel that is away. They start short, since
 * most faults soon pass, and then double. The longest keeps a missing I2C device under
 * 30 transfers a minute, and still shows the screen within 5 s of its return.
 */
#define FIRST_RETRY_MS	220U
#define MAX_RETRY_MS	(16 * FIRST_RETRY_MS)

/* All the work items of all displays run here. probe/module.c makes the queue. */
struct workqueue_struct *lcd204_wq;

static void request_frame(struct lcd204 *lcd, enum lcd204_need need)
{
	struct lcd204_worker *worker = &lcd->worker;

	lockdep_assert_held(&lcd->lock);

	worker->need = max(worker->need, need);
	WRITE_ONCE(worker->dirty, true);
	if (lcd->state == LCD204_RUNNING)
		queue_work(lcd204_wq, &worker->work);
}

/* Ask for a frame that is sent even if the panel is away. */
static void request_attempt(struct lcd204 *lcd, enum lcd204_need need)
{
	lcd->worker.retry_due = true;
	request_frame(lcd, need);
}

static void set_unfinished(struct lcd204_worker *worker, bool unfinished)
{
	bool was = worker->unfinished;

	WRITE_ONCE(worker->unfinished, unfinished);
	if (was && !unfinished)
		wake_up(&worker->wait);
}

/* Call this after anything that may change the picture, before releasing the lock. */
void lcd204_screen_changed(struct lcd204 *lcd)
{
	unsigned int reach = lcd204_screen_reach(lcd204_front(lcd));
	struct lcd204_worker *worker = &lcd->worker;
	unsigned int events = lcd->screen.events;
	bool is_short;

	/* The light's settings change now, or the worker could undo a later write to sysfs. */
	if (events & (LCD204_EVENT_LIGHT_ON | LCD204_EVENT_LIGHT_OFF))
		WRITE_ONCE(lcd->backlight.on, !!(events & LCD204_EVENT_LIGHT_ON));
	if (lcd->screen.brightness)
		WRITE_ONCE(lcd->backlight.brightness, lcd->screen.brightness);
	lcd->screen.brightness = 0;
	lcd->screen.events &= LCD204_EVENT_BELL | LCD204_EVENT_LIGHT_TIMED | LCD204_EVENT_CLEARED;

	/* A page is taken to be finished once it reaches as far as the one that it replaces. */
	is_short = !reach || (events && reach < worker->reach);
	set_unfinished(worker, is_short && !(events & ~LCD204_EVENT_CLEARED));
	WRITE_ONCE(worker->changes, worker->changes + 1);
	request_frame(lcd, events & LCD204_EVENT_REPAIR ? LCD204_NEED_REPAIR : LCD204_NEED_NOTHING);
}

static void restart_timer(struct lcd204 *lcd)
{
	struct lcd204_worker *worker = &lcd->worker;
	unsigned int ms = worker->retry_ms ?: worker->repair_ms;

	lockdep_assert_held(&lcd->lock);

	if (lcd->state == LCD204_RUNNING && ms)
		mod_delayed_work(lcd204_wq, &worker->repair_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&worker->repair_work);
}

/* Start the period of repairs, or the series of retries, afresh. The caller has the lock. */
void lcd204_schedule_repair(struct lcd204 *lcd)
{
	lcd->worker.retry_ms = min(lcd->worker.retry_ms, FIRST_RETRY_MS);
	restart_timer(lcd);
}

static void repair_work(struct work_struct *work)
{
	struct lcd204 *lcd = container_of(work, struct lcd204, worker.repair_work.work);
	struct lcd204_worker *worker = &lcd->worker;

	mutex_lock(&lcd->lock);
	request_attempt(lcd, LCD204_NEED_REPAIR);
	/* The wait for the next retry starts when this one has failed. */
	if (worker->retry_ms)
		worker->retry_ms = min(2 * worker->retry_ms, MAX_RETRY_MS);
	else
		restart_timer(lcd);
	mutex_unlock(&lcd->lock);
}

/* Only changes are logged, so that writing to a dead display cannot fill the log. */
static void report(struct lcd204 *lcd, int error)
{
	if (error == lcd->worker.error)
		return;
	if (error == -ENXIO)
		dev_err_ratelimited(lcd->dev, "the panel does not answer\n");
	else if (error)
		dev_err_ratelimited(lcd->dev, "cannot drive the panel's lines\n");
	else
		dev_info_ratelimited(lcd->dev, "the panel is back\n");
}

/* "clear; echo text" should not blink, so an unfinished page waits while its text keeps coming. */
static void wait_for_text(struct lcd204_worker *worker)
{
	unsigned int frames = 0, changes;

	do {
		changes = READ_ONCE(worker->changes);
		/* A wait in jiffies would last up to twice as long where HZ is 100. */
		wait_event_interruptible_hrtimeout(worker->wait, !READ_ONCE(worker->unfinished),
						   FRAME_US * NSEC_PER_USEC);
	} while (++frames < UNFINISHED_FRAMES && READ_ONCE(worker->changes) != changes);
}

static void wait_for_frame(struct lcd204 *lcd)
{
	struct lcd204_worker *worker = &lcd->worker;
	s64 us;

	/* A remote bus rests between frames, unless someone is waiting in fsync(). */
	us = ktime_us_delta(worker->rested, ktime_get());
	if (us > 0)
		wait_event_idle_timeout(worker->wait, READ_ONCE(worker->awaited),
					usecs_to_jiffies(us));

	us = ktime_us_delta(worker->next_frame, ktime_get());
	if (us > 0)
		usleep_range_state(us, us + FRAME_SLACK_US, TASK_IDLE);

	wait_for_text(worker);
	worker->next_frame = ktime_add_us(ktime_get(), FRAME_US);
}

/* Work out when the rest after the frame that has just been sent will end. */
static void plan_rest(struct lcd204 *lcd)
{
	struct lcd204_worker *worker = &lcd->worker;
	ktime_t start = ktime_sub_us(worker->next_frame, FRAME_US);
	s64 us = ktime_us_delta(ktime_get(), start) * REST_FACTOR;

	us = min_t(s64, us, lcd->bus->sluggish ? 2 * MAX_REST_US : MAX_REST_US);
	worker->rested = ktime_add_us(start, us);
}

static int update_light(struct lcd204 *lcd, unsigned int events, enum lcd204_panel_news panel)
{
	return lcd204_backlight_update(&lcd->backlight, panel, events & LCD204_EVENT_BELL,
				       events & LCD204_EVENT_LIGHT_TIMED);
}

/* Record how a frame ended, and arrange what must follow from that. */
static void finish_frame(struct lcd204 *lcd, enum lcd204_panel_news panel, int panel_error,
			 int light_error)
{
	struct lcd204_worker *worker = &lcd->worker;
	int error = light_error && !panel_error ? -EIO : panel_error;

	report(lcd, error);

	mutex_lock(&lcd->lock);
	if (panel == LCD204_PANEL_AWAY) {
		worker->retry_ms = max(worker->retry_ms, FIRST_RETRY_MS);
		restart_timer(lcd);
	} else if (worker->retry_ms) {
		worker->retry_ms = 0;
		restart_timer(lcd);
	}

	/* A light that has just failed may be the first sign that the panel has gone. */
	if (panel_error)
		worker->need = max_t(enum lcd204_need, worker->need, LCD204_NEED_REPAIR);
	else if (light_error && !worker->error)
		request_frame(lcd, LCD204_NEED_REPAIR);
	worker->error = error;
	worker->failures += !!error;
	mutex_unlock(&lcd->lock);
}

/* Send @picture, after another attempt to turn the panel on if that failed at resume. */
static int send_picture(struct lcd204 *lcd, const struct lcd204_picture *picture,
			enum lcd204_need need)
{
	if (!lcd204_has_power(lcd))
		need = LCD204_NEED_INIT;
	if (lcd->power.failed)
		lcd204_power_on(lcd);
	/* Without its contrast the display is still worth driving; without power it is not. */
	return lcd204_has_power(lcd) ? lcd204_output_send(&lcd->output, picture, need) : -EIO;
}

static void send_frame(struct lcd204 *lcd, const struct lcd204_picture *picture,
		       enum lcd204_need need, unsigned int events)
{
	enum lcd204_panel_news panel = LCD204_PANEL_UNCHANGED;
	int ret, light_error;

	ret = send_picture(lcd, picture, need);
	/*
	 * A frame that fails is followed by a repair at once. If more has been written
	 * meanwhile, the next frame is that repair: on a stuck bus each attempt takes a
	 * second, so none should be wasted.
	 */
	if (ret && need == LCD204_NEED_NOTHING && !READ_ONCE(lcd->worker.dirty)) {
		need = LCD204_NEED_REPAIR;
		ret = send_picture(lcd, picture, need);
	}
	if (need != LCD204_NEED_NOTHING)
		panel = ret ? LCD204_PANEL_AWAY : LCD204_PANEL_REPAIRED;

	light_error = update_light(lcd, events, panel);
	if (lcd->bus->remote)
		plan_rest(lcd);
	finish_frame(lcd, panel, ret, light_error);
}

static void frame_work(struct work_struct *work)
{
	struct lcd204 *lcd = container_of(work, struct lcd204, worker.work);
	struct lcd204_worker *worker = &lcd->worker;
	unsigned long frames = lcd->output.frames;
	struct lcd204_picture picture;
	enum lcd204_need need;
	unsigned int events;
	bool send, held;

	/* The previous run may have taken in the change that queued this one. */
	if (!READ_ONCE(worker->dirty))
		return;

	wait_for_frame(lcd);

	mutex_lock(&lcd->lock);
	send = !worker->retry_ms || worker->retry_due;
	held = lcd->hold.holders;
	need = worker->need;
	if (send) {
		if (!held)
			lcd204_output_render(&lcd->output, lcd204_front(lcd), lcd->rom);
		lcd204_output_take(&lcd->output, &picture, lcd204_glass_is_off(&lcd->backlight));
		worker->reach = lcd204_screen_reach(lcd204_front(lcd));
		worker->need = LCD204_NEED_NOTHING;
	}
	events = lcd->screen.events;
	lcd->screen.events = 0;
	worker->retry_due = false;
	WRITE_ONCE(worker->dirty, false);
	WRITE_ONCE(worker->awaited, false);
	set_unfinished(worker, false);
	mutex_unlock(&lcd->lock);

	/* A light on lines of its own goes on working while the panel is away. */
	if (send)
		send_frame(lcd, &picture, need, events);
	else
		update_light(lcd, events, LCD204_PANEL_AWAY);

	/* A frame that a hold has left empty must not delay the page that ends the hold. */
	if (held && lcd->output.frames == frames) {
		worker->next_frame = 0;
		worker->rested = 0;
	}
}

/* Someone is about to wait for the glass, so cut the worker's waits short and retry a failure. */
static void hurry(struct lcd204 *lcd)
{
	struct lcd204_worker *worker = &lcd->worker;

	set_unfinished(worker, false);
	/* A waiting change is sent even if the frame now on the bus finds the panel away. */
	if (worker->error || worker->dirty)
		request_attempt(lcd, worker->error ? LCD204_NEED_REPAIR : LCD204_NEED_NOTHING);
	WRITE_ONCE(worker->awaited, worker->dirty);
	wake_up(&worker->wait);
}

/*
 * Wait until the worker has sent the latest change. The caller has the lock, which is released
 * meanwhile. Returns 0, -ENODEV if the device is gone, or -EIO if the glass is not current.
 */
int lcd204_sync(struct lcd204 *lcd)
{
	hurry(lcd);
	mutex_unlock(&lcd->lock);
	flush_work(&lcd->worker.work);
	mutex_lock(&lcd->lock);

	if (lcd->state == LCD204_GONE)
		return -ENODEV;
	return lcd->worker.error || lcd->state == LCD204_PAUSED ? -EIO : 0;
}

void lcd204_worker_init(struct lcd204 *lcd)
{
	struct lcd204_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, frame_work);
	INIT_DELAYED_WORK(&worker->repair_work, repair_work);
	init_waitqueue_head(&worker->wait);
	worker->repair_ms = DEFAULT_REPAIR_MS;
}

/* Initialise the panel and draw the screen, in the background. */
void lcd204_worker_start(struct lcd204 *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->state, LCD204_RUNNING);
	request_attempt(lcd, LCD204_NEED_INIT);
	lcd204_schedule_repair(lcd);
	mutex_unlock(&lcd->lock);
}

/* Let the worker send one last frame, and then enter @state. The caller has the lock. */
void lcd204_worker_stop(struct lcd204 *lcd, enum lcd204_state state)
{
	hurry(lcd);
	WRITE_ONCE(lcd->state, state);
}

/* Wait for that last frame, without the lock. The worker then leaves the hardware alone. */
void lcd204_worker_drain(struct lcd204 *lcd)
{
	cancel_delayed_work_sync(&lcd->worker.repair_work);
	flush_work(&lcd->worker.work);
}
