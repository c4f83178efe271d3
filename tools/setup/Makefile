# SPDX-License-Identifier: GPL-2.0-only
#
# make [O=BUILD_DIR] [DESTDIR=] [PREFIX=] all|install|clean
#
# A relative BUILD_DIR is taken from this folder. The overlays are tools/install/overlays.sh's.

O ?= ../../build/setup
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

include ../lib/lib.mk

headers := $(wildcard *.h */*.h) $(lib_headers) $(version_file)
setup_sources := main.c text.c words.c $(sort $(wildcard */*.c)) \
	../lib/conf-line.c ../lib/log.c ../lib/sysfs.c $(borrowed)
# This one goes into the initramfs, so it has no more than it needs.
start_sources := start.c text.c words.c read/root.c read/buses.c apply/command.c apply/driver.c \
	../lib/sysfs.c
compile = $(CC) $(warnings) $(includes) -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	-DVERSION='"$(version)"' -DPREFIX='"$(PREFIX)"' $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)

.PHONY: all install clean
.DELETE_ON_ERROR:

all: $(O)/lcd204-setup $(O)/lcd204-start

$(O):
	mkdir -p $@

$(O)/lcd204-setup: $(setup_sources) $(headers) | $(O)
	$(compile) -o $@ $(setup_sources)

$(O)/lcd204-start: $(start_sources) $(headers) | $(O)
	$(compile) -o $@ $(start_sources)

# PREFIX may be on a file system that is mounted after udev has started.
install: all
	install -D -m 755 $(O)/lcd204-setup "$(DESTDIR)$(PREFIX)/sbin/lcd204-setup"
	install -D -m 755 $(O)/lcd204-start "$(DESTDIR)/usr/lib/udev/lcd204-start"
	install -D -m 755 ../install/initramfs.sh "$(DESTDIR)$(PREFIX)/share/lcd204/setup/initramfs.sh"
	install -D -m 644 lcd204-setup.8 "$(DESTDIR)$(PREFIX)/share/man/man8/lcd204-setup.8"

clean:
	rm -f $(O)/lcd204-setup $(O)/lcd204-start
