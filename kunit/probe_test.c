// SPDX-License-Identifier: GPL-2.0-only
/* Probing: modules, shapes, bad properties, and several displays. */
#include "fixture/trial.h"

#define ROWS	"one\ntwo\nthree\nfour"

/* Where a ROM has ö or Ж tells it from the others. */
static const struct module_case {
	const char *name;
	const char *node;
	const char *rom;
	const char *text;
	const char *glass;
	enum sim_kind kind;
} modules[] = {
	{ "Ampire AC-204B", TRIAL_8BIT "compatible='ampire,ac-204b:'sitronix,st7066u",
	  "0t", "Ж", "{a3}" },
	{ "Powertip PC2004LRS", TRIAL_8BIT "compatible='powertip,pc2004lrs:'sitronix,st7066u",
	  "a00", "ö", "{ef}" },
	{ "Orient AMC2004BR", TRIAL_8BIT "compatible='orientdisplay,amc2004br:'sitronix,st7066u",
	  "a00", "ö", "{ef}" },
	{ "Focus C204A", TRIAL_8BIT "compatible='focuslcds,c204a:'sitronix,st7066u",
	  "a00", "ö", "{ef}" },
	{ "the fallback alone", TRIAL_8BIT, "a00", "ö", "{ef}" },
	{ "the property wins", TRIAL_8BIT "compatible='ampire,ac-204b sitronix,font-rom='a02",
	  "a02", "ö", "{f6}" },
	/* The I2C core also binds a device that is named after a compatible. */
	{ "named st7066u", "id=st7066u", "a00", ROWS, ROWS },
	{ "named ac-204b", "id=ac-204b", "0t", ROWS, ROWS },
	{ "named ampire,ac-204b", "id=ampire,ac-204b", "0t", ROWS, ROWS },
	{ "named ks0073", "id=ks0073", "ks0073", ROWS, ROWS, SIM_KS0073 },
	{ "named samsung,ks0073", "id=samsung,ks0073", "ks0073", ROWS, ROWS, SIM_KS0073 },
	{ "named ws0010", "id=ws0010", "a00", ROWS, ROWS, SIM_WS0010 },
	{ "named winstar,ws0010", "id=winstar,ws0010", "a00", ROWS, ROWS, SIM_WS0010 },
};

TRIAL_PARAMS(modules);

static void each_module_binds_with_its_rom(struct kunit *test)
{
	const struct module_case *param = test->param_value;

	/* Only a WS0010's own start-up takes it out of graphics mode. */
	sim_board_choose(trial->board, param->kind);
	if (param->kind == SIM_WS0010)
		sim_board_instruct(trial->board, 0x1f);
	trial_attach(test, param->node);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "font_rom"), param->rom);
	TRIAL_EXPECT_PRINT(test, param->text, param->glass);
}

static void the_kernels_compatible_is_not_claimed(struct kunit *test)
{
	KUNIT_EXPECT_FALSE(test, trial_probe(test, TRIAL_8BIT "compatible='hit,hd44780"));
}

static void probe_leaves_it_blank_and_lit(struct kunit *test)
{
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_8BIT TRIAL_LIGHT));
	TRIAL_EXPECT_GLASS(test, "");
	trial_expect_cursor(test, -1, -1);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "rows"), "4");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "columns"), "20");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "dialect"), "ansi");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "refresh_interval_ms"), "5000");
	KUNIT_EXPECT_FALSE(test, trial_exists("/sys/class/misc/lcd204/pin_map"));
}

#define SHAPE(columns, rows)	{ #columns "x" #rows, TRIAL_4BIT, .glass = { rows, columns } }

static const struct trial_module shapes[] = {
	SHAPE(1, 1), SHAPE(8, 1), SHAPE(40, 1), SHAPE(80, 1), SHAPE(8, 2),
	SHAPE(16, 2), SHAPE(20, 2), SHAPE(24, 2), SHAPE(40, 2),
	SHAPE(12, 3), SHAPE(16, 4), SHAPE(20, 4),
	{ "rows 3 and 4 moved", TRIAL_8BIT "display-width-chars=16 internal-buffer-width=20",
	  .glass = { 4, 16, .fold = 20 } },
	{ "20x4 by id", "id=lcd204" },
	{ "16x2 by id", "id=lcd204-16x2", .glass = { 2, 16 } },
	{ "16x4 by id", "id=lcd204-16x4", .glass = { 4, 16 } },
	{ "20x2 by id", "id=lcd204-20x2", .glass = { 2, 20 } },
	{ "40x2 by id", "id=lcd204-40x2", .glass = { 2, 40 } },
	{ "MCP23008 by id", "id=lcd204-mcp23008", .backpack = "mcp23008" },
	{ "MCP23017 by id", "id=lcd204-mcp23017", .glass = { 2, 16 }, .backpack = "mcp23017" },
};

TRIAL_PARAMS(shapes);

static void every_cell_of_a_shape_is_reached(struct kunit *test)
{
	trial_attach_module(test, test->param_value);
	trial_expect_every_cell(test);
	/* Of these, only the backpacks have a light. */
	KUNIT_EXPECT_EQ(test, trial_exists(TRIAL_LED "brightness"), trial->by_id[0]);
}

static const struct bad_case {
	const char *name;	/* what is wrong with an otherwise good node */
	const char *message;
	const char *node;	/* that node, if it is not TRIAL_4BIT */
} bad_nodes[] = {
	{ "-data-gpios", "data-gpios must name 8 lines (DB0-7) or 4 (DB4-7)" },
	{ "data-gpios=g0:g1:g2:g3:g4", "data-gpios must name 8 lines" },
	{ "data-gpios=g4:g5:g6:g6", "data-gpios: entry 3 must be a free line" },
	{ "-rs-gpios", "rs-gpios must name one line" },
	{ "rs-gpios=g10", "rs-gpios: entry 0 must be a free line" },
	{ "-enable-gpios", "enable-gpios must name one line" },
	{ "enable-gpios=g10:g11", "a second line in enable-gpios needs four rows of more" },
	{ "rw-gpios", "rw-gpios must name one line" },
	{ "rw-gpios=g10", "rw-gpios: entry 0 must be a free line" },
	{ "backlight-gpios=g8", "backlight-gpios must be a free line" },
	{ "display-height-chars=0", "display-height-chars must be a number from 1 to 4" },
	{ "display-height-chars=5", "display-height-chars must be a number from 1 to 4" },
	{ "display-height-chars=2:2", "display-height-chars must be a number" },
	{ "display-width-chars=0", "display-width-chars must be a number from 1 to 40" },
	{ "display-width-chars=41", "display-width-chars must be a number from 1 to 40" },
	{ "display-width-chars=40", "enable-gpios is missing: more than 80 cells need two Es" },
	{ "sitronix,split-row", "sitronix,split-row needs one row" },
	{ TRIAL_SPLIT "display-width-chars=15", "needs one row, of an even width" },
	{ TRIAL_KS0073 "display-height-chars=2", "must be a number from 4 to 4" },
	{ TRIAL_KS0073 "display-width-chars=40", "must be a number from 1 to 20" },
	{ TRIAL_READ_BACK "panic-indicator", "panic-indicator cannot go with" },
	{ "display-width-chars='20", "display-width-chars must be a number" },
	{ "display-width-chars=41 display-height-chars=2", "must be a number from 1 to 40" },
	{ "display-width-chars=21 display-height-chars=3", "must be a number from 1 to 20" },
	{ "display-width-chars=81 display-height-chars=1", "must be a number from 1 to 80" },
	{ "internal-buffer-width=21", "internal-buffer-width must be a number from 20 to 20" },
	{ "clock-frequency=270", "clock-frequency must be a number from 50000 to 1000000" },
	{ "clock-frequency=0xffffffff", "clock-frequency must be a number" },
	{ "clock-frequency", "clock-frequency must be a number" },
	{ "sitronix,font-rom='a01", "sitronix,font-rom must be a00, a02, 0b" },
	{ "label='2nd", "label must be a letter, then up to 15 letters" },
	{ "label=7", "label must be a" },
	{ "sitronix,font-rom", "sitronix,font-rom must be" },
	{ "sitronix,read-back", "sitronix,read-back needs rw-gpios" },
	{ "rw-gpios=g9 sitronix,read-back=0", "sitronix,read-back must have no value" },
	{ "pwms=p0", "pwm-names must name each of pwms \"contrast\" or \"backlight\"" },
	{ "pwms=p0:p1 pwm-names='contrast:'light", "pwm-names must name each of pwms" },
	{ "pwm-names='contrast", "pwms: \"contrast\" must be a free channel" },
	{ "pwms=&:0:0:0 pwm-names='contrast", "must be a free channel with a period" },
	{ "pwms=p0:p0 pwm-names='contrast:'backlight", "must be a free channel" },
	{ "panic-indicator", "panic-indicator needs lines that can be set", TRIAL_BACKPACK },
	{ "panic-indicator", "panic-indicator needs lines that can be set without sleeping",
	  TRIAL_I2C },
	{ "sitronix,pin-map='ywrobot", "sitronix,pin-map must be auto, common, mjkdz", TRIAL_I2C },
	{ "sitronix,pin-map", "sitronix,pin-map must be a string", TRIAL_I2C },
	{ "sitronix,pin-map='mcp23008 sitronix,read-back", "sitronix,read-back needs", TRIAL_I2C },
	{ "sitronix,pin-map='mcp23017 display-width-chars=40", "pin_en2 is missing", TRIAL_I2C },
	{ "sitronix,pin-map='common sitronix,pin-rs=8", "pin_rs must be a pin of the pcf8574",
	  TRIAL_I2C },
	{ "sitronix,pin-rs", "sitronix,pin-rs must be a number", TRIAL_I2C },
	{ "compatible='sitronix,st7032", "is never at 0x27: try addr=0x3e", TRIAL_I2C },
	{ "display-width-chars=40 sitronix,read-back", "sitronix,read-back needs", TRIAL_I2C },
	{ "display-height-chars=5", "display-height-chars must be a number", TRIAL_I2C },
};

TRIAL_PARAMS(bad_nodes);

static void a_bad_property_is_named(struct kunit *test)
{
	const struct bad_case *param = test->param_value;
	char *node = trial_format(test, "%s%s", param->node ?: TRIAL_4BIT, param->name);

	KUNIT_EXPECT_FALSE(test, trial_probe(test, node));
	KUNIT_EXPECT_EQ(test, trial_logged(test, param->message), 1);
	KUNIT_EXPECT_FALSE(test, trial_exists("/dev/lcd204"));
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.instructions, 0);
	if (strstr(node, "reg="))
		KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_transfers, 0);

	/* It has kept no line, channel or name. */
	trial_detach(test);
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT TRIAL_PWMS);
}

static void two_displays_are_apart(struct kunit *test)
{
	char text[SIM_TEXT_SIZE];
	struct file *second;

	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	KUNIT_ASSERT_TRUE(test, trial_add_node(test, 1, TRIAL_BACKPACK));
	second = trial_open(test, "/dev/lcd204-1", O_WRONLY | O_SYNC);
	trial_write(test, second, "second");
	trial_print(test, "first");
	trial_set(test, "/sys/class/misc/lcd204-1/backlight", "0");

	TRIAL_EXPECT_GLASS(test, "first");
	sim_board_text(sim_board_get(1), text);
	KUNIT_EXPECT_STREQ(test, (const char *)text, "second");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(sim_board_get(0)), 100);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(sim_board_get(1)), 0);
	KUNIT_EXPECT_TRUE(test, trial_exists("/sys/class/leds/lcd204-1::backlight/brightness"));
}

static void a_label_names_the_display(struct kunit *test)
{
	KUNIT_ASSERT_TRUE(test, trial_add_node(test, 0, TRIAL_8BIT TRIAL_LIGHT "label='hall"));
	KUNIT_EXPECT_FALSE(test, trial_exists("/dev/lcd204"));
	trial->file = trial_open(test, "/dev/lcd204-hall", O_RDWR);
	TRIAL_EXPECT_PRINT(test, "named", "named");
	KUNIT_EXPECT_TRUE(test, trial_exists("/sys/class/leds/lcd204-hall::backlight/brightness"));

	KUNIT_EXPECT_FALSE(test, trial_add_node(test, 1, TRIAL_4BIT "label='hall"));
	KUNIT_EXPECT_EQ(test, trial_logged(test, "name hall is in use"), 1);
	KUNIT_EXPECT_EQ(test, sim_board_get(1)->port.counts.instructions, 0);
}

/* Overlays with such a property are in use. A description with its word is refused. */
static void a_needless_property_is_only_warned_of(struct kunit *test)
{
	trial_attach(test, TRIAL_4BIT "internal-buffer-width=20", .glass = { 2, 16 });
	KUNIT_EXPECT_EQ(test, trial_logged(test, "internal-buffer-width would be ignored"), 1);
	trial_expect_every_cell(test);
}

TRIAL_SUITE("lcd204-probe", trial_init,
	    KUNIT_CASE_PARAM(each_module_binds_with_its_rom, modules_gen_params),
	    KUNIT_CASE(the_kernels_compatible_is_not_claimed),
	    KUNIT_CASE(probe_leaves_it_blank_and_lit),
	    KUNIT_CASE_PARAM(every_cell_of_a_shape_is_reached, shapes_gen_params),
	    KUNIT_CASE_PARAM(a_bad_property_is_named, bad_nodes_gen_params),
	    KUNIT_CASE(two_displays_are_apart),
	    KUNIT_CASE(a_label_names_the_display),
	    KUNIT_CASE(a_needless_property_is_only_warned_of));
