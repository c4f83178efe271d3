# SPDX-License-Identifier: GPL-2.0-only

ifneq ($(KBUILD_EXTMOD),)
CONFIG_LCD204 := m
endif

# Before Linux 6.10, $(src) of an in-tree folder is relative to $(srctree).
lcd204-sources := $(wildcard $(src)/driver/*.c $(srctree)/$(src)/driver/*.c)

obj-$(CONFIG_LCD204) += lcd204.o
lcd204-y := $(addprefix driver/,$(sort $(notdir $(lcd204-sources:.c=.o))))
