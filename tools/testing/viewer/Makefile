# SPDX-License-Identifier: GPL-2.0-only
#
# make [O=BUILD_DIR] [NO_PNG=1]: lcd204-viewer, which draws the model.

O ?= ../../../build/viewer
CFLAGS ?= -O1

sources := $(wildcard *.c) ../../lib/unicode.c \
	$(filter-out $(if $(NO_PNG),%/png.c),$(wildcard ../../lib/panel/*.c)) \
	../../../driver/terminal/decode.c ../../../driver/font/charset.c

$(O)/lcd204-viewer: $(sources) $(wildcard *.h ../../lib/*.h ../../lib/*/*.h ../../../driver/*/*.h)
	mkdir -p $(O)
	$(CC) -Wall -Wextra -I../../lib/shim $(CFLAGS) $(LDFLAGS) -o $@ $(sources) \
		$(if $(NO_PNG),-DNO_PNG,-lpng)
