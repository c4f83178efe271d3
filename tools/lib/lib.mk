# SPDX-License-Identifier: GPL-2.0-only
#
# What the Makefiles of tools/ctl and tools/setup share.

version_file := $(wildcard ../../dkms.conf)
version := $(or $(shell sed -n 's/^PACKAGE_VERSION="*\([^"]*\).*/\1/p' $(version_file) </dev/null),unknown)
warnings := -Wall -Wextra -Wno-unused-parameter

# Text is decoded and measured, and descriptions are judged, by the driver's own code.
borrowed := $(addprefix ../../driver/,terminal/decode.c font/zerowidth.c font/roms.c \
	controller/scripts.c bus/pin-maps.c bus/boards.c) $(wildcard ../../driver/description/*.c)
includes := -I../lib/shim $(addprefix -iquote ,$(sort $(dir $(borrowed))))
lib_sources := $(sort $(wildcard ../lib/*.c)) $(borrowed)
lib_headers := $(wildcard ../lib/*.h ../lib/shim/*/*.h ../../driver/*/*.h)
