# SPDX-License-Identifier: GPL-2.0-only
#
# make [DESTDIR=] [PREFIX=] [SITE=] install|uninstall
#
# SITE is a folder that the system's python3 searches. Debian's serves every version of Python,
# so the package outlasts an upgrade. With a PREFIX other than /usr, SITE gets only a file that
# names the package's folder.

PREFIX ?= /usr/local
debian := /usr/lib/python3/dist-packages
asked = $(shell /usr/bin/python3 -I -c 'import site; print(site.getsitepackages()[-1])' 2>/dev/null)
SITE ?= $(if $(wildcard /etc/debian_version),$(debian),$(or $(asked),$(debian)))

folder := $(if $(filter /usr,$(PREFIX)),$(SITE),$(PREFIX)/lib/lcd204/python)

.PHONY: all install uninstall

all:

install:
	install -D -m 644 -t "$(DESTDIR)$(folder)/lcd204" lcd204/*.py lcd204/py.typed
ifneq ($(folder),$(SITE))
	echo "$(folder)" | install -D -m 644 /dev/stdin "$(DESTDIR)$(SITE)/lcd204.pth"
endif

uninstall:
	rm -rf "$(DESTDIR)$(folder)/lcd204" "$(DESTDIR)$(SITE)/lcd204.pth"
