// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fuzzer's target. Whatever the input, the reason for a refusal is one printable
 * line, and a description that is accepted fits the driver and parses to itself.
 */
#include <assert.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "description/description.h"

static bool is_accepted(struct lcd204_description *desc, struct lcd204_config *config, char *text)
{
	bool accepted = !lcd204_description_parse(desc, text) &&
			!lcd204_description_check(desc, config);

	assert(desc->text[0]);
	for (const char *at = desc->text; *at; at++)
		assert(*at >= ' ' && *at <= '~');
	return accepted;
}

static void expect_to_fit(const struct lcd204_config *config)
{
	const struct lcd204_layout *layout = &config->layout;

	assert(layout->rows >= 1 && layout->rows <= 4 && layout->cols >= 1);
	assert(layout->controllers == 1 || layout->controllers == 2);
	assert(layout->rows * layout->cols <= 80 * layout->controllers);
	assert(config->rom < LCD204_ROM_COUNT && config->khz >= 50 && config->khz <= 1000);
	assert(!strchr(config->name, '/'));
}

static void expect_to_parse_to_itself(const struct lcd204_config *first)
{
	char *canonical = strdup(first->description);
	struct lcd204_description desc = {};
	struct lcd204_config second;

	assert(is_accepted(&desc, &second, canonical));
	assert(!strcmp(second.description, first->description));
	assert(!strcmp(second.name, first->name));
	assert(!memcmp(&second.layout, &first->layout, sizeof(second.layout)));
	assert(second.type == first->type && second.rom == first->rom && second.khz == first->khz);
	free(canonical);
}

int fuzz_one(const uint8_t *data, size_t size)
{
	char *text = strndup((const char *)data, size);
	struct lcd204_description desc = {};
	struct lcd204_config config;

	if (is_accepted(&desc, &config, text)) {
		expect_to_fit(&config);
		expect_to_parse_to_itself(&config);
	}
	free(text);
	return 0;
}
