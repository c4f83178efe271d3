// SPDX-License-Identifier: GPL-2.0-only
/* Which board this is. */
#include "read.h"
#include "root.h"

#define OLD_CHIPS	"brcm,bcm2835|brcm,bcm2836|brcm,bcm2837|brcm,bcm2708|brcm,bcm2709|brcm,bcm2710"
#define LAST_HEADER_PIN	27
#define LAST_PIN	53

const char *const board_names[BOARD_COUNT] = { "none", "pi", "pi5", "pi5-mainline", "bbb" };

const char board_choices[] =
	"  pi            Raspberry Pi Zero to 4\n"
	"  pi5           Raspberry Pi 5, with Raspberry Pi's kernel\n"
	"  pi5-mainline  Raspberry Pi 5, with a mainline kernel\n"
	"  bbb           BeagleBone Black, Black Wireless, Green or Green Eco\n"
	"  none          any other";

/* The first row that fits counts, in each of these tables. */
static const struct {
	const char *compatible;
	enum board board;
	struct model model;
} chips[] = {
	{ "brcm,bcm2712", BOARD_PI5, { "pi5", "pinctrl-rp1", "0|1|2|3", LAST_HEADER_PIN } },
	{ "brcm,bcm2711", BOARD_PI, { "pi4", "pinctrl-bcm2711", "0|1|3|4|5|6", LAST_HEADER_PIN } },
	{ OLD_CHIPS, BOARD_PI, { "pi4", "pinctrl-bcm2835", "0|1|2", LAST_HEADER_PIN } },
	/* This one claims to be a Black, but its Wi-Fi is on the display's pins. */
	{ "ti,am335x-bone-green-wireless", BOARD_NONE, {} },
	{ "ti,am335x-bone-black|seeed,am335x-bone-green-eco", BOARD_BONE, {} },
};

static const struct {
	const char *compatible, *filters;
	int last_pin;
} models[] = {
	{ "raspberrypi,500", "pi5|pi500", LAST_HEADER_PIN },
	{ "raspberrypi,5-compute*", "pi5|cm5", LAST_PIN },
	{ "raspberrypi,400", "pi4|pi400", LAST_HEADER_PIN },
	{ "raspberrypi,4-compute-module-s", "pi4|cm4s", LAST_PIN },
	{ "raspberrypi,4-compute*", "pi4|cm4", LAST_PIN },
	{ "raspberrypi,0-compute*", "pi0|pi0w|pi02|cm0", LAST_PIN },
	{ "raspberrypi,model-zero-2*", "pi0|pi0w|pi02", LAST_HEADER_PIN },
	{ "raspberrypi,model-zero-w", "pi0|pi0w", LAST_HEADER_PIN },
	{ "raspberrypi,model-zero", "pi0", LAST_HEADER_PIN },
	{ "raspberrypi,3-compute*", "pi3|cm3|cm3+", LAST_PIN },
	{ "raspberrypi,3-model-a-plus|raspberrypi,3-model-b-plus", "pi3|pi3+", LAST_HEADER_PIN },
	{ "raspberrypi,3-model*", "pi3", LAST_HEADER_PIN },
	{ "raspberrypi,2-model*", "pi2", LAST_HEADER_PIN },
	{ "raspberrypi,compute-module", "pi1|cm1", LAST_PIN },
	/* The first boards have a second header, with GPIO28 to GPIO31. */
	{ "brcm,bcm2835", "pi1", 31 },
};

static bool is_compatible(const struct file *tree, const char *names)
{
	for (size_t at = 0; at < tree->size; at += strlen(tree->text + at) + 1)
		if (is_one_of(tree->text + at, names))
			return true;
	return false;
}

/* Returns false if the folder @tree has no device tree. */
static bool detect(struct system *sys, const char *tree, struct file *(*read)(const char *),
		   bool (*exists)(const char *))
{
	const struct file *compatible = read(format("%s/compatible", tree));

	for (size_t i = ARRAY_SIZE(chips); i--;)
		if (is_compatible(compatible, chips[i].compatible)) {
			sys->detected = chips[i].board;
			sys->model = chips[i].model;
		}
	for (size_t i = ARRAY_SIZE(models); i--;)
		if (is_compatible(compatible, models[i].compatible)) {
			sys->model.filters = models[i].filters;
			sys->model.last_pin = models[i].last_pin;
		}
	if (sys->detected == BOARD_PI5 && exists(format("%s/__symbols__/rp1_gpio", tree)) &&
	    !exists(format("%s/__symbols__/rp1_pwm0", tree)))
		sys->detected = BOARD_PI5_MAINLINE;
	return compatible->text;
}

static enum board board_named(const char *name, const char *where)
{
	for (enum board board = 0; board < BOARD_COUNT; board++)
		if (equal(lower_case(name), board_names[board]))
			return board;
	refuse("unknown board '%s'%s. The choices are:\n%s", name, where, board_choices);
}

static const char *recorded(const struct system *sys, const char *comment)
{
	const char *text = sys->conf->text ?: "";
	struct list lines = split(after(text, BYTE_ORDER_MARK) ?: text, "\r\n");

	for (size_t i = 0; i < lines.count; i++)
		if (after(trimmed(lines.at[i]), comment))
			return trimmed(after(trimmed(lines.at[i]), comment));
	return NULL;
}

/* Set sys->board, or return false if neither the user, the record nor a device tree tells. */
bool read_board(struct system *sys, const char *named)
{
	bool has_tree = detect(sys, TREE, root_file, root_exists);
	const char *record = recorded(sys, NAMED_BOARD);

	/* Where this is a link, it only leads to the other. */
	if (!has_tree && *sys->root && list_has(root_folders("/proc"), "device-tree"))
		has_tree = detect(sys, "/proc/device-tree", root_file, root_exists);
	if (!has_tree)
		record = record ?: recorded(sys, DETECTED_BOARD);
	/* A root that has no tree is for the running board. */
	if (!has_tree && *sys->root && !record)
		detect(sys, TREE, host_file, host_exists);

	if (*named)
		sys->board = board_named(named, "");
	else if (record)
		sys->board = board_named(record, format(" in %s", sys->conf->path));
	else
		sys->board = sys->detected;
	return *named || record || sys->detected;
}

/* Of a board that is not the one detected, no limit is known. */
void settle_model(struct system *sys)
{
	if (is_pi(sys->detected) && is_pi5(sys->detected) == is_pi5(sys->board))
		return;
	sys->model = chips[is_pi5(sys->board) ? 0 : 1].model;
	sys->model.last_pin = LAST_PIN;
	if (!is_pi5(sys->board))
		sys->model.buses = "0|1|2|3|4|5|6";
}
