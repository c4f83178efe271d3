# SPDX-License-Identifier: GPL-2.0-only
#
# make [O=BUILD_DIR] [DESTDIR=] [PREFIX=] all|install
#
# The driver that LCDd loads.

O ?= ../../build/ctl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

drivers := $(PREFIX)/lib/lcd204
settings := $(DESTDIR)$(PREFIX)/share/lcd204/lcdproc/native

.PHONY: all install
.DELETE_ON_ERROR:

all: $(O)/lcd204.so

$(O)/lcd204.so: driver.c $(patsubst %,../lib/%.c,device shapes sysfs unicode) \
		$(patsubst %,../../driver/%.c,terminal/decode font/charset font/zerowidth) \
		$(wildcard ../lib/*.h ../../driver/*/*.h)
	mkdir -p $(O)
	$(CC) -Wall -Wextra -Wno-unused-parameter -shared -fPIC -fvisibility=hidden -I../lib/shim \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

install: all
	install -D -m 644 -t "$(DESTDIR)$(drivers)" $(O)/lcd204.so
	install -D -m 644 -t "$(settings)" native/LCDd.conf native/lcd204.conf
	sed -i 's|^DriverPath=.*|DriverPath=$(drivers)/|' "$(settings)/LCDd.conf"
