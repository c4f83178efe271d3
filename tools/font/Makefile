# SPDX-License-Identifier: GPL-2.0-only
#
# make [O=BUILD_DIR] [UNICODE_DATA=FILE]: the driver's tables from font/, and a specimen of them.

O ?= ../../build/font
UNICODE_DATA ?= /usr/share/unicode/UnicodeData.txt

common := ../lib/unicode.c ../../driver/terminal/decode.c \
	$(wildcard *.h ../lib/*.h ../lib/panel/*.h)

.DELETE_ON_ERROR:

$(O)/charset_tables.h: $(O)/generate $(wildcard ../../font/*.txt ../../font/*/*.txt)
	$< ../../font $(dir $(UNICODE_DATA)) >$@

$(O)/specimen.png: $(O)/specimen
	$< $@

$(O)/generate: source.c derive.c
$(O)/specimen: $(patsubst %,../lib/panel/%.c,dots drawings look picture png) \
	$(wildcard ../../driver/font/charset*)
$(O)/specimen: LDLIBS += -lpng

$(O)/generate $(O)/specimen: $(O)/%: %.c $(common)
	mkdir -p $(O)
	$(CC) -std=gnu11 -O1 -Wall -Wextra -Werror -I../lib/shim -o $@ $(filter %.c,$^) $(LDLIBS)
