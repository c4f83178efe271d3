// SPDX-License-Identifier: GPL-2.0-only
/* The test boards as platform devices, and the overlays that put displays on them. */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "board.h"
#include "compat.h"

#define COMPATIBLE	"lcd204-test-board"

struct sim_run sim_run = { .injections = 1000 };
EXPORT_SYMBOL_GPL(sim_run);
module_param_named(instruction_clock, sim_run.instruction_clock, bool, 0444);
MODULE_PARM_DESC(instruction_clock, "Time goes by instructions, as under QEMU's -icount");
module_param_named(injections, sim_run.injections, uint, 0444);
MODULE_PARM_DESC(injections, "How many faults to inject on each wiring");

/* A module keeps its state when the chips in front of it are unbound. */
static struct sim_board boards[SIM_BOARDS];
static struct dentry *root;

/* What add_boards() has made. */
static struct platform_device *nodeless[SIM_BOARDS];
static int overlay;

struct sim_board *sim_board_get(unsigned int index)
{
	return &boards[index];
}
EXPORT_SYMBOL_GPL(sim_board_get);

int sim_board_remove_overlay(struct sim_board *board)
{
	return board->overlay ? of_overlay_remove(&board->overlay) : 0;
}
EXPORT_SYMBOL_GPL(sim_board_remove_overlay);

/* Mainline has no way to do this from user space. */
int sim_board_apply_overlay(struct sim_board *board, const void *fdt, size_t size)
{
	int ret;

	if (board->overlay)
		return -EBUSY;
	ret = of_overlay_fdt_apply(fdt, size, &board->overlay, NULL);
	if (ret)
		sim_board_remove_overlay(board);
	return ret;
}
EXPORT_SYMBOL_GPL(sim_board_apply_overlay);

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 index;

	if (device_property_read_u32(dev, "index", &index) || index >= SIM_BOARDS)
		return -EINVAL;
	boards[index].dev = dev;
	platform_set_drvdata(pdev, &boards[index]);

	return sim_gpio_add(dev) ?: sim_pwm_add(dev) ?: sim_supply_add(dev) ?:
	       sim_pads_add(dev) ?: sim_i2c_add(dev);
}

/* Its consumers have been shut down by now. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);

	if (board->wiring.watched)
		sim_board_last_look(board);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = COMPATIBLE },
	{ }
};

static const struct platform_device_id sim_ids[SIM_BOARDS + 1] = {
	{ .name = "test-board-0" },
	{ .name = "test-board-1" },
};

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.id_table = sim_ids,
	.driver = {
		.name = "lcd204-sim",
		.of_match_table = sim_of_match,
	},
};

/* Add the boards to a machine whose device tree lacks them, or that has no tree. */
static int add_boards(void)
{
	struct device_node *node = of_find_compatible_node(NULL, NULL, COMPATIBLE);
	int i;

	of_node_put(node);
	if (node)
		return 0;
	if (__is_defined(HAVE_BOARDS_OVERLAY) && of_root)
		return of_overlay_fdt_apply(SIM_TREE, SIM_TREE_SIZE, &overlay, NULL);

	for (i = 0; i < SIM_BOARDS; i++) {
		const struct property_entry properties[] = { PROPERTY_ENTRY_U32("index", i), { } };
		const struct platform_device_info info = {
			.name = sim_ids[i].name,
			.id = PLATFORM_DEVID_NONE,
			.properties = properties,
		};

		nodeless[i] = platform_device_register_full(&info);
		if (IS_ERR(nodeless[i]))
			return PTR_ERR(nodeless[i]);
	}
	return 0;
}

static void clear_away(void)
{
	int i;

	debugfs_remove(root);
	for (i = SIM_BOARDS - 1; i >= 0; i--) {
		sim_board_remove_overlay(&boards[i]);
		platform_device_unregister(nodeless[i]);
	}
	if (overlay)
		of_overlay_remove(&overlay);
}

static int __init sim_init(void)
{
	char name[16];
	int i, ret;

	root = debugfs_create_dir("lcd204-sim", NULL);
	for (i = 0; i < SIM_BOARDS; i++) {
		boards[i].index = i;
		spin_lock_init(&boards[i].lock);
		mutex_init(&boards[i].bare.lock);
		sim_board_reset(&boards[i]);
		snprintf(name, sizeof(name), "%d", i);
		sim_debugfs_add(&boards[i], debugfs_create_dir(name, root));
	}

	/* Were a board probed in mid-overlay, its other nodes would be taken for I2C clients. */
	ret = add_boards() ?: platform_driver_register(&sim_driver);
	if (ret)
		clear_away();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	clear_away();
	platform_driver_unregister(&sim_driver);
}
module_exit(sim_exit);

MODULE_AUTHOR("The lcd204 developers");
MODULE_DESCRIPTION("Simulated character LCD modules, for testing lcd204");
MODULE_LICENSE("GPL");
