# SPDX-License-Identifier: GPL-2.0-only
#
# make [O=BUILD_DIR] [DESTDIR=] [PREFIX=] all|install|uninstall|clean
#
# A relative BUILD_DIR is taken from this folder.

O ?= ../../build/ctl
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
DATADIR ?= $(PREFIX)/share
UNITDIR ?= $(PREFIX)/lib/systemd/system
CFLAGS ?= -O2 -g
TIC ?= tic

# ncurses searches a list of folders that is fixed when it is built. Debian's
# has nothing under /usr/local, and keeps /etc/terminfo for local entries.
ifndef TERMINFODIR
ifneq ($(filter $(abspath $(DATADIR)/terminfo),/usr/share/terminfo $(shell infocmp -D 2>/dev/null)),)
TERMINFODIR := $(DATADIR)/terminfo
else ifneq ($(and $(filter-out /,$(HOME)),$(filter $(HOME) $(HOME)/%,$(PREFIX))),)
TERMINFODIR := $(HOME)/.terminfo
else
TERMINFODIR := /etc/terminfo
endif
endif

include ../lib/lib.mk

lcdproc_drivers := $(abspath /usr/lib/$(shell $(CC) -print-multiarch 2>/dev/null)/lcdproc)
terminals := $(shell sed -n 's/^\(lcd204[^|]*\)|.*/\1/p' lcd204.terminfo)
# The preview is made of the driver's own terminal, font and renderer.
preview := $(wildcard $(patsubst %,../../driver/%/*.c,terminal font)) \
	$(patsubst %,../../driver/render/%.c,frame glyphs) \
	$(filter-out %/png.c,$(wildcard ../lib/panel/*.c))
includes += -iquote ../../driver/render
sources := $(sort $(wildcard *.c */*.c) $(lib_sources) $(preview))
examples := $(notdir $(wildcard ../examples/*))

bin := $(DESTDIR)$(BINDIR)
data := $(DESTDIR)$(DATADIR)
unit := $(DESTDIR)$(UNITDIR)/lcd204-pages.service
terminfo := $(DESTDIR)$(TERMINFODIR)/l

.PHONY: all install uninstall clean
.DELETE_ON_ERROR:

all: $(O)/lcd204ctl $(O)/lcd204ctl.1 $(O)/terminfo/l/lcd204

$(O):
	mkdir -p $@

$(O)/lcd204ctl: $(sources) $(wildcard *.h */*.h ../lib/panel/*.h) $(lib_headers) $(version_file) | $(O)
	$(CC) $(warnings) $(includes) -funsigned-char -DVERSION='"$(version)"' \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(sources)

$(O)/lcd204ctl.1: lcd204ctl.1 $(version_file) | $(O)
	sed 's/@VERSION@/$(version)/' $< >$@

$(O)/terminfo/l/lcd204: lcd204.terminfo | $(O)
	mkdir -p $(O)/terminfo
	$(TIC) -x -o $(O)/terminfo $<

install: all
	install -D -m 755 $(O)/lcd204ctl "$(bin)/lcd204ctl"
	install -D -m 644 $(O)/lcd204ctl.1 "$(data)/man/man1/lcd204ctl.1"
	install -D -m 644 lcd204ctl.bash "$(data)/bash-completion/completions/lcd204ctl"
	install -D -m 644 -t "$(terminfo)" $(addprefix $(O)/terminfo/l/,$(terminals))
	install -D -m 644 -t "$(data)/lcd204/examples" $(addprefix ../examples/,$(examples))
	chmod 755 "$(data)"/lcd204/examples/*.sh
	install -D -m 644 -t "$(data)/lcd204/lcdproc" ../lcdproc/LCDd.conf ../lcdproc/lcd204.conf
	sed -i 's|^DriverPath=.*|DriverPath=$(lcdproc_drivers)/|' "$(data)/lcd204/lcdproc/LCDd.conf"
	install -D -m 644 lcd204-pages.service "$(unit)"
	sed -i 's|@BINDIR@|$(BINDIR)|' "$(unit)"

uninstall:
	rm -f "$(bin)/lcd204ctl" "$(unit)" "$(data)/man/man1/lcd204ctl.1" \
		"$(data)/bash-completion/completions/lcd204ctl" \
		$(terminals:%="$(terminfo)/%") $(examples:%="$(data)/lcd204/examples/%") \
		"$(data)/lcd204/lcdproc/LCDd.conf" "$(data)/lcd204/lcdproc/lcd204.conf"
	for dir in "$(terminfo)" "$(data)/lcd204/examples" "$(data)/lcd204/lcdproc" "$(data)/lcd204"; do \
		[ ! -d "$$dir" ] || rmdir --ignore-fail-on-non-empty "$$dir"; \
	done

clean:
	rm -rf $(O)/lcd204ctl $(O)/lcd204ctl.1 $(O)/terminfo
