// SPDX-License-Identifier: GPL-2.0-only
/* A backpack's pin map, from the words "expander", "pin_map" and "pin_*" of its description. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "description.h"

/* These are the words that can name a pin of an expander. */
#define EXPANDER_PINS \
	(LCD204_NEEDED_PINS | LCD204_WORD(RW) | LCD204_WORD(EN2) | LCD204_WORD(BL))

/* Returns the place in @map of the pin that @word names. */
static u16 *place_of(struct lcd204_map *map, enum lcd204_word word)
{
	switch (word) {
	case LCD204_WORD_RS:
		return &map->rs;
	case LCD204_WORD_RW:
		return &map->rw;
	case LCD204_WORD_EN:
	case LCD204_WORD_EN2:
		return &map->e[word - LCD204_WORD_EN];
	case LCD204_WORD_BL:
		return &map->light[0];
	default:
		return &map->db[word - LCD204_WORD_D4];
	}
}

/* Returns the pins that @word stands for in @map, if any. */
u16 lcd204_pins_of(struct lcd204_map *map, enum lcd204_word word)
{
	if (!(EXPANDER_PINS & BIT_ULL(word)))
		return 0;
	return word == LCD204_WORD_BL ? lcd204_map_light(map) : *place_of(map, word);
}

/* Returns the first map that has @expander. A PCA9554 takes a PCF8574's place on the same board. */
static const struct lcd204_map *usual_map(unsigned int expander)
{
	unsigned int i;

	for (i = 0; i < LCD204_MAP_COUNT; i++)
		if (lcd204_maps[i].expander == expander)
			return &lcd204_maps[i];
	return &lcd204_maps[0];
}

/* Put the pins that the description names into @map, and check that the expander has all. */
static int place_pins(struct lcd204_description *desc, struct lcd204_map *map)
{
	unsigned int count = map->expander == LCD204_MCP23017 ? 16 : 8;
	enum lcd204_word pin;
	bool given;

	for (pin = 0; pin < LCD204_WORD_COUNT; pin++) {
		const struct lcd204_value *value = &desc->value[pin];

		given = desc->given & EXPANDER_PINS & BIT_ULL(pin);
		if (given ? value->text || value->number >= count :
			    lcd204_pins_of(map, pin) >> count)
			return lcd204_refuse(desc,
					     "%s must be a pin of the %s: a number from 0 to %u",
					     lcd204_spell(desc, pin),
					     lcd204_expander_names[map->expander], count - 1);
		if (given)
			*place_of(map, pin) = BIT(value->number);
		if (given && pin == LCD204_WORD_BL) {
			map->light[1] = 0;
			map->light[2] = 0;
		}
	}
	return 0;
}

/*
 * Work out a zeroed @backpack for a panel with this many @controllers. A named map is a
 * starting point, which "expander" and the pins override. Without one, the pins stand alone.
 */
int lcd204_description_backpack(struct lcd204_description *desc, unsigned int controllers,
				struct lcd204_backpack *backpack)
{
	unsigned int expander = lcd204_number_or(desc, LCD204_WORD_EXPANDER, LCD204_PCF8574);
	unsigned int choice = lcd204_number_or(desc, LCD204_WORD_PIN_MAP, 0);
	bool has_pins = desc->given & EXPANDER_PINS;
	struct lcd204_map *map = &backpack->map;

	if (choice)
		*map = lcd204_maps[choice - 1];
	else if (!has_pins)
		*map = *usual_map(expander);
	if (lcd204_has(desc, LCD204_WORD_EXPANDER))
		map->expander = expander;
	if (has_pins)
		map->name = "custom";
	backpack->named = choice || has_pins;
	backpack->light_low = lcd204_has(desc, LCD204_WORD_BL_ACTIVE_LOW);

	/* On a map with no pin to spare, R/W goes to ground and the second E takes its pin. */
	if (controllers > 1 && map->expander != LCD204_MCP23017) {
		map->e[1] = map->rw;
		map->rw = 0;
	}
	if (lcd204_has(desc, LCD204_WORD_NO_RW))
		map->rw = 0;
	backpack->no_light = lcd204_has(desc, LCD204_WORD_NO_BL);
	if (backpack->no_light)
		memset(map->light, 0, sizeof(map->light));
	return place_pins(desc, map);
}
