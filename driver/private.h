/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The fields that belong to other parts of the kernel, and that no public interface can
 * replace. Any update of the kernel may change them, so they are used nowhere else.
 */
#ifndef LCD204_PRIVATE_H
#define LCD204_PRIVATE_H

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/pwm.h>

/*
 * An adapter that goes away unregisters its clients, and so may we. The list behind its file
 * new_device is the only thing that decides which of us does, and it makes delete_device work.
 */
#define lcd204_user_clients(adapter)		(&(adapter)->userspace_clients)
#define lcd204_user_clients_lock(adapter)	(&(adapter)->userspace_clients_lock)
#define LCD204_USER_CLIENT_NODE			detected

/* Nothing else tells a probe that its new supplier has begun to unbind, and will not wait. */
static inline bool lcd204_supplier_is_going(const struct device_link *link)
{
	return READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE;
}

/* The PWM core does not say whether a state comes from the chip or from its last user. */
static inline bool lcd204_pwm_reports_state(const struct pwm_device *pwm)
{
	return pwm->chip->ops->get_state;
}

/*
 * The core remembers that the last user left a channel enabled, although freeing it may have
 * stopped it. Applying a disabled state would have pwm-tiehrpwm write without a clock.
 */
static inline void lcd204_pwm_assume_stopped(struct pwm_device *pwm)
{
	pwm->state.enabled = false;
}

/* The heartbeat and activity triggers show that they are blinking only by this flag. */
static inline bool lcd204_led_is_blinking(const struct led_classdev *cdev)
{
	return test_bit(LED_BLINK_SW, &cdev->work_flags);
}

/* The LED core has no call that waits for the changes which it has queued. */
static inline void lcd204_led_flush(struct led_classdev *cdev)
{
	flush_work(&cdev->set_brightness_work);
}

#endif
