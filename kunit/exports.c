// SPDX-License-Identifier: GPL-2.0-only
/* What the suites call directly. Only a driver that is built with its tests has this file. */
#include <linux/export.h>

#include "../driver/description/description.h"
#include "../driver/render/encoder.h"
#include "../driver/terminal/dump.h"
#include "../driver/terminal/parser.h"

#if __has_include("kunit/visibility.h")
#include <kunit/visibility.h>
#define FOR_THE_SUITES	EXPORT_SYMBOL_IF_KUNIT
#else
#define FOR_THE_SUITES	EXPORT_SYMBOL_GPL
#endif

FOR_THE_SUITES(lcd204_description_check);
FOR_THE_SUITES(lcd204_description_parse);
FOR_THE_SUITES(lcd204_dump);
FOR_THE_SUITES(lcd204_encode);
FOR_THE_SUITES(lcd204_frame_render);
FOR_THE_SUITES(lcd204_parser_feed);
FOR_THE_SUITES(lcd204_parser_finish);
FOR_THE_SUITES(lcd204_rom_char);
FOR_THE_SUITES(lcd204_rom_code);
FOR_THE_SUITES(lcd204_rom_stand_in);
FOR_THE_SUITES(lcd204_screen_init);
