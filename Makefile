# SPDX-License-Identifier: GPL-2.0-only
#
# The targets for people. The kernel's build system reads Kbuild instead.

# Yocto calls the kernel's build folder KERNEL_SRC.
KERNEL_SRC ?= /lib/modules/$(shell uname -r)/build
KDIR ?= $(KERNEL_SRC)

# TEXT is the user's own: keep make from expanding what is in it.
override TEXT := $(value TEXT)
export TEXT

.PHONY: modules modules_install clean overlays install uninstall deb in-tree demo kunit test \
	test-all bench fuzz help

modules modules_install:
	@test -f "$(KDIR)/Makefile" || { \
		echo "lcd204: no kernel headers in $(KDIR): install them, or set KDIR" >&2; \
		exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

clean:
	rm -rf build .tmp_* Module.symvers modules.order
	rm -f *.ko *.o *.mod *.mod.c .*.o .*.cmd
	find driver $(wildcard kunit) \( -name '*.o' -o -name '.*.cmd' -o -name '.*.d' \) -delete

overlays install uninstall deb in-tree:
	@test -x /bin/bash || { echo "lcd204: install bash first" >&2; exit 1; }
	@tools/install/$@.sh

demo:
	@tools/demo/run.sh

bench fuzz kunit:
	@tools/testing/$@/run.sh

test:
	@tools/testing/run.sh $(STAGES)

test-all:
	@tools/testing/run.sh --all

help:
	@echo 'make [KDIR= ARCH= CROSS_COMPILE=]  build lcd204.ko'
	@echo 'make modules_install               install only that; takes INSTALL_MOD_PATH='
	@echo 'make install [ENABLE=1] [WIRING=]  install here; docs/install.md has BUS= and more'
	@echo 'make uninstall [PURGE=1]           undo that'
	@echo 'make overlays                      build the device tree overlays'
	@echo 'make deb                           build Debian packages'
	@echo 'make in-tree KSRC=                 put the driver and its suites in that kernel tree'
	@echo 'make demo [TEXT=] [PNG=]           show a simulated display, in QEMU'
	@echo 'make test [STAGES=]                run the linters and the main tests'
	@echo 'make test-all                      run every test, on more kernels and a real Debian'
	@echo 'make kunit [KSRC=] [KUNIT_ARGS=]   make in-tree, and run kunit.py there'
	@echo 'make bench                         measure, beside the kernel driver'
	@echo 'make fuzz [FUZZ_SECONDS=]          fuzz the parsers and the encoder'
