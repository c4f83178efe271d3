// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl check: judge a description, or a line of lcd204.conf, with no driver. */
#include "../lib/conf-line.h"
#include "ctl.h"

static struct conf_line line;

static bool is_for_i2c(void)
{
	bool found = line.overlay ||
		     lcd204_types[lcd204_number_or(&line.desc, LCD204_WORD_CONTROLLER, 0)].address;

	for (enum lcd204_word word = 0; word < LCD204_WORD_COUNT; word++)
		found |= lcd204_has(&line.desc, word) && lcd204_words[word].only & LCD204_FOR_I2C;
	return found;
}

/* lcd204-setup gives a line the header's bus, or default pins, unless it names another place. */
static bool leaves_place_to_board(void)
{
	const char *chip = line.desc.value[LCD204_WORD_GPIO_CHIP].text;

	return *line.text && !lcd204_has(&line.desc, LCD204_WORD_I2C_BUS) &&
	       (!chip || !strncmp(chip, "pinctrl-", strlen("pinctrl-")));
}

/* Put stand-ins, which no real pin can clash with, where the board would put its defaults. */
static void give_stand_ins(void)
{
	struct lcd204_description *desc = &line.desc;
	u64 pins = LCD204_NEEDED_PINS;

	if (is_for_i2c()) {
		lcd204_give(desc, LCD204_WORD_I2C_BUS, 0);
		return;
	}
	if (line.eight_bits || desc->given & LCD204_D0_TO_D3)
		pins |= LCD204_D0_TO_D3;
	if (!lcd204_has(desc, LCD204_WORD_NO_BL))
		pins |= LCD204_WORD(BL);
	if (lcd204_number_or(desc, LCD204_WORD_WIDTH, 0) *
	    lcd204_number_or(desc, LCD204_WORD_HEIGHT, 0) > LCD204_DDRAM_SIZE)
		pins |= LCD204_WORD(EN2);
	for (enum lcd204_word pin = 0; pin < LCD204_WORD_COUNT; pin++)
		if (pins & ~desc->given & BIT_ULL(pin))
			lcd204_give(desc, pin, LCD204_BY_LINE_NAME - 1 - pin);
	conf_line_change(&line, "gpio_chip=default");
}

enum status run_check(const struct args *args)
{
	struct lcd204_description nodeless;
	bool needs_node, may_use_defaults;
	char typed[sizeof(line.text)];
	int ret;

	ret = conf_line_read(&line, args->operands[0]);
	for (int i = 1; i < args->operand_count && !ret; i++)
		ret = conf_line_change(&line, args->operands[i]);
	if (ret)
		fail(STATUS_USAGE, "%s", line.text);

	nodeless = line.desc;
	needs_node = lcd204_description_check_nodeless(&nodeless);
	if (args->no_node && (needs_node || line.overlay))
		fail(STATUS_USAGE, "%s", needs_node ? nodeless.text : "overlay asks for a node");
	if (args->partial || (!*line.text && strchr(args->operands[0], '#'))) {
		puts(line.text);
		return STATUS_OK;
	}

	memcpy(typed, line.text, sizeof(typed));
	may_use_defaults = !args->no_node && leaves_place_to_board();
	ret = conf_line_check(&line);
	if (ret && may_use_defaults)
		give_stand_ins();
	if (ret && conf_line_check(&line))
		fail(STATUS_USAGE, "%s", line.text);
	puts(ret ? typed : line.text);
	if (ret)
		fputs("lcd204ctl: note: lcd204-setup completes this with the default bus or pins,\n"
		      "which only a Raspberry Pi and a BeagleBone have\n", stderr);
	if (needs_node)
		fprintf(stderr, "lcd204ctl: note: %s\n", nodeless.text);
	return STATUS_OK;
}
