# SPDX-License-Identifier: GPL-2.0-only
#
# make [O=BUILD_DIR] [UNICODE_DATA=FILE]: the driver's tables and the specimen sheet, from font/.

O ?= ../../build/font
UNICODE_DATA ?= /usr/share/unicode/UnicodeData.txt

data := $(wildcard ../../font/*.txt ../../font/*/*.txt)
common := source.c lines.c ../lib/unicode.c ../../driver/terminal/decode.c \
	$(wildcard *.h ../lib/*.h ../lib/panel/*.h)

.DELETE_ON_ERROR:

$(O)/charset_tables.h: $(O)/generate $(O)/decomposed.txt $(data)
	$< ../../font $(O)/decomposed.txt >$@

$(O)/specimen.png: $(O)/specimen $(O)/decomposed.txt $(data)
	$< ../../font $(O)/decomposed.txt $@

# These are the look-alikes that follow from Unicode's data.
$(O)/decomposed.txt: $(O)/decompose $(data)
	$< ../../font $(dir $(UNICODE_DATA)) >$@

$(O)/decompose: unicode.c
$(O)/specimen: $(patsubst %,../lib/panel/%.c,dots drawings look picture png) \
	$(wildcard ../../driver/font/charset*)
$(O)/specimen: LDLIBS += -lpng

$(addprefix $(O)/,decompose generate specimen): $(O)/%: %.c $(common)
	mkdir -p $(O)
	$(CC) -std=gnu11 -O1 -Wall -Wextra -Werror -I../lib/shim -o $@ $(filter %.c,$^) $(LDLIBS)
