// SPDX-License-Identifier: GPL-2.0-only
/* The character device. write() only changes the screen in memory; fsync() waits for the glass. */
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../terminal/dump.h"
#include "files.h"

/* A write of up to this size is applied whole, with no other writer's bytes inside it. */
#define ATOMIC_BYTES	4096

/**
 * struct lcd204_file - one open file
 * @lcd: the display
 * @parser: keeps a sequence that is split between writes; guarded by the display's lock
 * @hold_round: the file's record for lcd204_hold_set(); guarded by the same lock
 * @read_lock: guards the members below
 * @length: the length of @text, or 0 before the first read
 * @text: the screen at the last read from offset 0, so that small reads see one picture
 */
struct lcd204_file {
	struct lcd204 *lcd;
	struct lcd204_parser parser;
	unsigned long hold_round;
	struct mutex read_lock;	/* guards the members below */
	size_t length;
	u8 text[];
};

/* Take the display's lock, unless the device is gone. */
static int lock_display(struct lcd204 *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->state != LCD204_GONE)
		return 0;
	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

static int check_present(struct file *file)
{
	struct lcd204_file *priv = file->private_data;

	return READ_ONCE(priv->lcd->state) == LCD204_GONE ? -ENODEV : 0;
}

static void set_hold(struct lcd204_ansi *ansi, bool on)
{
	struct lcd204_file *priv = container_of(ansi, struct lcd204_file, parser.ansi);

	lcd204_hold_set(priv->lcd, &priv->hold_round, on);
}

static int set_cover(struct lcd204_ansi *ansi, bool on)
{
	struct lcd204_file *priv = container_of(ansi, struct lcd204_file, parser.ansi);

	return lcd204_cover_set(priv->lcd, &ansi->cover, on);
}

/* A file that waits for the glass gives up its own hold, and waits out those of others. */
static int sync_file(struct lcd204_file *priv)
{
	struct lcd204 *lcd = priv->lcd;
	int ret = lock_display(lcd);

	if (ret)
		return ret;
	set_hold(&priv->parser.ansi, false);
	lcd204_hold_wait(lcd);
	ret = lcd204_sync(lcd);
	mutex_unlock(&lcd->lock);
	return ret;
}

static int lcd204_open(struct inode *inode, struct file *file)
{
	/* The misc core makes misc_deregister() wait for this call, so the display exists. */
	struct lcd204 *lcd = container_of(file->private_data, struct lcd204, misc);
	size_t size = LCD204_DUMP_SIZE(lcd->screen.rows * lcd->screen.cols);
	struct lcd204_file *priv;

	priv = kzalloc(struct_size(priv, text, size), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;

	priv->lcd = lcd;
	priv->parser.ansi.hold = set_hold;
	priv->parser.ansi.set_cover = set_cover;
	kref_get(&lcd->ref);
	mutex_init(&priv->read_lock);
	file->private_data = priv;
	/* O_APPEND means nothing on a terminal, and splice() refuses a file that has it. */
	file->f_flags &= ~O_APPEND;
	return 0;
}

static int lcd204_release(struct inode *inode, struct file *file)
{
	struct lcd204_file *priv = file->private_data;
	struct lcd204 *lcd = priv->lcd;
	bool changed = priv->parser.ansi.cover;

	mutex_lock(&lcd->lock);
	changed |= lcd204_parser_finish(&priv->parser, &lcd->screen, lcd->dialect);
	set_cover(&priv->parser.ansi, false);
	if (changed && lcd->state != LCD204_GONE)
		lcd204_screen_changed(lcd);
	set_hold(&priv->parser.ansi, false);
	mutex_unlock(&lcd->lock);

	lcd204_put(lcd);
	mutex_destroy(&priv->read_lock);
	kfree(priv);
	return 0;
}

/* The bytes are copied before the lock is taken, so a page fault delays no other writer. */
static int write_chunk(struct lcd204_file *priv, struct iov_iter *from, u8 *bytes, size_t count)
{
	struct lcd204 *lcd = priv->lcd;
	int ret;

	if (!copy_from_iter_full(bytes, count, from))
		return -EFAULT;

	ret = lock_display(lcd);
	if (ret)
		return ret;
	lcd204_end_boot_message(lcd);
	ret = lcd204_parser_feed(&priv->parser, &lcd->screen, lcd->dialect, bytes, count);
	lcd204_screen_changed(lcd);
	mutex_unlock(&lcd->lock);
	return ret;
}

static ssize_t lcd204_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcd204_file *priv = iocb->ki_filp->private_data;
	size_t total = iov_iter_count(from);
	size_t count, done = 0;
	u8 *bytes;
	int ret;

	ret = check_present(iocb->ki_filp);
	if (ret || !total)
		return ret;

	bytes = kmalloc(min_t(size_t, total, ATOMIC_BYTES), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	do {
		count = min_t(size_t, total - done, ATOMIC_BYTES);
		ret = write_chunk(priv, from, bytes, count);
		if (ret)
			break;
		done += count;
		cond_resched();
	} while (done < total && !signal_pending(current));
	kfree(bytes);

	if (!done)
		return ret;
	ret = iocb_is_dsync(iocb) ? sync_file(priv) : 0;
	if (ret)
		return ret;
	return done;
}

static ssize_t read_text(struct lcd204_file *priv, loff_t *pos, struct iov_iter *to)
{
	struct lcd204 *lcd = priv->lcd;
	size_t count;
	int ret;

	ret = lock_display(lcd);
	if (ret)
		return ret;
	if (!*pos || !priv->length)
		priv->length = lcd204_dump(lcd204_front(lcd), lcd->rom, priv->text);
	mutex_unlock(&lcd->lock);

	if (*pos >= priv->length || !iov_iter_count(to))
		return 0;
	count = copy_to_iter(priv->text + *pos, priv->length - *pos, to);
	if (!count)
		return -EFAULT;
	*pos += count;
	return count;
}

static ssize_t lcd204_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct lcd204_file *priv = iocb->ki_filp->private_data;
	ssize_t ret;

	if (mutex_lock_interruptible(&priv->read_lock))
		return -ERESTARTSYS;
	ret = read_text(priv, &iocb->ki_pos, to);
	mutex_unlock(&priv->read_lock);
	return ret;
}

/* Only reads use the file offset. Writes go to the cursor, and do not move the offset. */
static loff_t lcd204_llseek(struct file *file, loff_t offset, int whence)
{
	return check_present(file) ?: default_llseek(file, offset, whence);
}

static int lcd204_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return sync_file(file->private_data);
}

static __poll_t lcd204_poll(struct file *file, poll_table *wait)
{
	struct lcd204_file *priv = file->private_data;

	poll_wait(file, &priv->lcd->gone, wait);
	return check_present(file) ? EPOLLERR | EPOLLHUP : DEFAULT_POLLMASK;
}

/* isatty() asks for these. A newline starts a row, and nothing is echoed or edited. */
#define TERMINAL_MODES	{ .c_oflag = OPOST | ONLCR, .c_cflag = B38400 | CS8 | CREAD }

static const struct termios terminal_modes = TERMINAL_MODES;
#ifdef TCGETS2
static const struct termios2 terminal_modes2 = TERMINAL_MODES;
#endif

static long answer(unsigned long arg, const void *value, size_t size)
{
	return copy_to_user((void __user *)arg, value, size) ? -EFAULT : 0;
}

static long lcd204_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct lcd204_file *priv = file->private_data;
	const struct winsize size = {
		.ws_row = priv->lcd->config.layout.rows,
		.ws_col = priv->lcd->config.layout.cols,
	};
	int ret = check_present(file);

	if (ret)
		return ret;
	if (cmd == TIOCGWINSZ)
		return answer(arg, &size, sizeof(size));
	if (cmd == TCGETS && READ_ONCE(priv->lcd->tty))
		return answer(arg, &terminal_modes, sizeof(terminal_modes));
#ifdef TCGETS2
	if (cmd == TCGETS2 && READ_ONCE(priv->lcd->tty))
		return answer(arg, &terminal_modes2, sizeof(terminal_modes2));
#endif
	return -ENOTTY;
}

const struct file_operations lcd204_fops = {
	.owner = THIS_MODULE,
	.open = lcd204_open,
	.release = lcd204_release,
	.write_iter = lcd204_write_iter,
	.splice_write = iter_file_splice_write,
	.read_iter = lcd204_read_iter,
	.llseek = lcd204_llseek,
	.fsync = lcd204_fsync,
	.poll = lcd204_poll,
	.unlocked_ioctl = lcd204_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
