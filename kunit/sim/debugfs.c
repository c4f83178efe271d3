// SPDX-License-Identifier: GPL-2.0-only
/* The test board for user space; docs/testing.md describes the files. */
#include <linux/debugfs.h>
#include <linux/kernel_stat.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tick.h>
#include <linux/uaccess.h>

#include "board.h"

#define MAX_OVERLAY	16384

static int glass_show(struct seq_file *seq, void *unused)
{
	char text[SIM_TEXT_SIZE];

	sim_board_text(seq->private, text);
	seq_printf(seq, "%s\n", text);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glass);

static void show_picture(struct seq_file *seq, struct sim_board *board)
{
	const struct sim_controller *c = &board->port.controller;
	const struct sim_glass *glass = &board->wiring.glass;
	int row, column, code = 0;

	seq_printf(seq, "rows %d\ncolumns %d\n", glass->rows, glass->columns);
	for (row = 0; row < glass->rows; row++) {
		seq_printf(seq, "row%d", row);
		for (column = 0; column < glass->columns; column++) {
			code = sim_board_code(board, row, column);
			seq_printf(seq, " %02x", code == SIM_DARK ? ' ' : code);
		}
		seq_putc(seq, '\n');
	}
	for (row = 0; row < 8 * sim_board_ports(board); row++)
		seq_printf(seq, "cgram%d %8ph\n", row,
			   &sim_board_port(board, row / 8)->controller.cgram[row % 8 * 8]);
	if (sim_board_cursors(board, &row, &column) && sim_board_ports(board) > 1)
		c = &sim_board_port(board, row / 2)->controller;
	seq_printf(seq, "display %d\ncursor %d\nblink %d\ncursor_at %d %d\n",
		   code != SIM_DARK, c->cursor, c->blink, row, column);
}

static void show_counts(struct seq_file *seq, const struct sim_board *board)
{
	const struct sim_port *port = &board->port;
	int i;

	seq_printf(seq, "instructions %u\n",
		   port->counts.instructions + board->second.counts.instructions);
	seq_printf(seq, "data_writes %u\n",
		   port->counts.data_writes + board->second.counts.data_writes);
	seq_printf(seq, "reads %u\n", port->counts.reads);
	seq_printf(seq, "gpio_calls %u\n", board->counts.gpio_calls);
	seq_printf(seq, "i2c_transfers %u\n", board->counts.i2c_transfers);
	seq_printf(seq, "i2c_writes %u\n", board->counts.i2c_writes);
	seq_printf(seq, "i2c_bytes %u\n", board->counts.i2c_bytes);
	seq_printf(seq, "busy_ns %lld\n", port->counts.busy_ns);
	seq_printf(seq, "changed_at_ns %lld\n", max(port->changed_at, board->second.changed_at));
	seq_printf(seq, "cell_changes %u\n", port->controller.cell_changes);
	seq_printf(seq, "violations %u\n",
		   sim_port_violations(port) + sim_port_violations(&board->second));
	for (i = 0; i < SIM_VIOLATIONS; i++)
		if (port->counts.violations[i])
			seq_printf(seq, "violated_%s %u\n", sim_violation_names[i],
				   port->counts.violations[i]);
}

static int state_show(struct seq_file *seq, void *unused)
{
	struct sim_board *board = seq->private;

	seq_printf(seq, "backlight %d\n", sim_board_backlight(board));
	seq_printf(seq, "color %06x\n", sim_board_color(board));
	spin_lock(&board->lock);
	if (board->port.controller.kind == SIM_ST7032)
		seq_printf(seq, "contrast %u\n", board->port.controller.st7032.contrast);
	if (board->wiring.native)
		seq_printf(seq, "locked_up %d\n", board->native.locked_up);
	seq_printf(seq, "contrast_duty %d\n", board->duty[SIM_PWM_CONTRAST]);
	seq_printf(seq, "powered %d\n", board->port.powered);
	show_picture(seq, board);
	show_counts(seq, board);
	spin_unlock(&board->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

/* For the benchmark: /proc has idle time only in hundredths of a second. */
static int clock_show(struct seq_file *seq, void *unused)
{
	u64 now, idle = get_cpu_idle_time_us(0, &now);

	seq_printf(seq, "%llu %llu\n", now, idle);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(clock);

static int rewire(struct sim_board *board, const char *name, unsigned int a, unsigned int b)
{
	struct sim_wiring *wiring = &board->wiring;

	if (!strcmp(name, "size") && a && b && b <= 4 && a <= (b == 4 ? 40 : 80 / b)) {
		wiring->glass = (struct sim_glass){ .columns = a, .rows = b, .fold = a };
	} else if (!strcmp(name, "ideal")) {
		/* The kernel's driver needs a chip and a module that keep to the data sheets. */
		wiring->posted = false;
		board->port.slow_clear = false;
		board->port.controller.long_lines = false;
		board->second = board->port;
	} else if (!strcmp(name, "split")) {
		wiring->glass.split = true;
	} else if (!strcmp(name, "watch")) {
		wiring->watched = true;
	} else if (!strcmp(name, "panic_call")) {
		wiring->panic_call = a;
	} else if (!strcmp(name, "swap") && a < 8 && b < 8) {
		wiring->swap[0] = a;
		wiring->swap[1] = b;
	} else if (!strcmp(name, "khz") && a) {
		board->port.khz = a;
	} else if (!strcmp(name, "failing")) {
		wiring->failing = a;
	} else if (!strcmp(name, "i2c_khz") && a) {
		sim_board_clock_i2c(board, a, b);
	} else if (!strcmp(name, "i2c_latency")) {
		wiring->i2c_latency_us = a;
	} else if (!strcmp(name, "no_empty_write")) {
		wiring->quirks.flags |= I2C_AQ_NO_ZERO_LEN;
	} else if (!strcmp(name, "press")) {
		board->pack.pressed = a;
	} else if (!strcmp(name, "stuck")) {
		wiring->stuck = a;
	} else if (!strcmp(name, "fail_call")) {
		wiring->fail_call = a;
	} else if (!strcmp(name, "pwm_failing")) {
		wiring->pwm_failing = a;
	} else {
		return -EINVAL;
	}
	return 0;
}

static int command(struct sim_board *board, const char *name, unsigned int a, unsigned int b)
{
	int ret = 0;

	if (!strcmp(name, "remove"))
		return sim_board_remove_overlay(board);
	if (!strcmp(name, "backpack"))
		return sim_board_fit_backpack(board);
	if (!strcmp(name, "adapter"))
		return sim_board_plug_adapter(board, a);

	if (!strcmp(name, "reset")) {
		sim_board_reset(board);
	} else if (!strcmp(name, "ks0073")) {
		sim_board_choose(board, SIM_KS0073);
	} else if (!strcmp(name, "ws0010")) {
		sim_board_choose(board, SIM_WS0010);
	} else if (!strcmp(name, "panic")) {
		sim_board_panic(board);
	} else if (!strcmp(name, "zero")) {
		sim_board_zero_counts(board);
	} else if (!strcmp(name, "power")) {
		sim_board_power(board, a);
	} else if (!strcmp(name, "plug")) {
		sim_board_plug(board, a);
	} else if (!strcmp(name, "instruct")) {
		sim_board_instruct(board, a);
	} else {
		spin_lock(&board->lock);
		ret = rewire(board, name, a, b);
		spin_unlock(&board->lock);
	}
	return ret;
}

static ssize_t control_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	char line[64] = "", name[16];
	int a = 0, b = 0;

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, from, count))
		return -EFAULT;
	if (sscanf(line, "fit %15s %i", name, &a) >= 1)
		return sim_board_fit(file->private_data, name, a) ?: count;
	if (sscanf(line, "%15s %i %i", name, &a, &b) < 1)
		return -EINVAL;
	return command(file->private_data, name, a, b) ?: count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static ssize_t overlay_write(struct file *file, const char __user *from, size_t count, loff_t *pos)
{
	__be32 *fdt;
	int ret = -EINVAL;

	if (count < 2 * sizeof(*fdt) || count > MAX_OVERLAY)
		return -EINVAL;
	fdt = memdup_user(from, count);
	if (IS_ERR(fdt))
		return PTR_ERR(fdt);

	/* The header's second word is the total size: it must come in one write. */
	if (be32_to_cpu(fdt[1]) == count)
		ret = sim_board_apply_overlay(file->private_data, fdt, count);
	kfree(fdt);
	return ret ?: count;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = overlay_write,
};

void sim_debugfs_add(struct sim_board *board, struct dentry *dir)
{
	debugfs_create_file("glass", 0444, dir, board, &glass_fops);
	debugfs_create_file("state", 0444, dir, board, &state_fops);
	debugfs_create_file("clock", 0444, dir, board, &clock_fops);
	debugfs_create_file("control", 0200, dir, board, &control_fops);
	debugfs_create_file("overlay", 0200, dir, board, &overlay_fops);
}
