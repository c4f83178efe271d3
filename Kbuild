# SPDX-License-Identifier: GPL-2.0-only

ifneq ($(KBUILD_EXTMOD),)
CONFIG_LCD204 := m
CONFIG_LCD204_PARAMETER ?= y
ccflags-$(CONFIG_LCD204_PARAMETER) += -DCONFIG_LCD204_PARAMETER
endif

obj-$(CONFIG_LCD204) += lcd204.o

lcd204-y += driver/core.o
lcd204-y += driver/cover.o
lcd204-y += driver/hold.o
lcd204-y += driver/message.o
lcd204-y += driver/output.o
lcd204-y += driver/panic.o
lcd204-y += driver/power.o
lcd204-y += driver/worker.o

lcd204-y += driver/bus/boards.o
lcd204-y += driver/bus/bus.o
lcd204-y += driver/bus/gpio.o
lcd204-y += driver/bus/pin-maps.o
lcd204-y += driver/bus/pins.o
lcd204-$(CONFIG_I2C) += driver/bus/i2c-backpack.o
lcd204-$(CONFIG_I2C) += driver/bus/i2c-detect.o
lcd204-$(CONFIG_I2C) += driver/bus/i2c-light.o
lcd204-$(CONFIG_I2C) += driver/bus/i2c-link.o
lcd204-$(CONFIG_I2C) += driver/bus/i2c-native.o

lcd204-y += driver/controller/controller.o
lcd204-y += driver/controller/scripts.o

lcd204-y += driver/description/expander.o
lcd204-y += driver/description/parse.o
lcd204-y += driver/description/print.o
lcd204-y += driver/description/rules.o
lcd204-y += driver/description/words.o

lcd204-y += driver/files/debugfs.o
lcd204-y += driver/files/files.o
lcd204-y += driver/files/fops.o
lcd204-y += driver/files/sysfs.o

lcd204-y += driver/font/charset.o
lcd204-y += driver/font/roms.o
lcd204-y += driver/font/zerowidth.o

lcd204-y += driver/optics/backlight.o
lcd204-y += driver/optics/contrast.o
lcd204-y += driver/optics/led.o
lcd204-y += driver/optics/pwm.o

lcd204-y += driver/probe/gpio-driver.o
lcd204-y += driver/probe/module.o
lcd204-y += driver/probe/names.o
lcd204-y += driver/probe/probe.o
lcd204-y += driver/probe/properties.o
lcd204-$(CONFIG_I2C) += driver/probe/i2c-driver.o
lcd204-$(CONFIG_LCD204_PARAMETER) += driver/probe/parameter-gpio.o
lcd204-$(CONFIG_LCD204_PARAMETER) += driver/probe/parameter.o
ifdef CONFIG_I2C
lcd204-$(CONFIG_LCD204_PARAMETER) += driver/probe/parameter-i2c.o
endif

lcd204-y += driver/render/encoder.o
lcd204-y += driver/render/frame.o
lcd204-y += driver/render/glyphs.o

lcd204-y += driver/terminal/ansi.o
lcd204-y += driver/terminal/charlcd.o
lcd204-y += driver/terminal/decode.o
lcd204-y += driver/terminal/dump.o
lcd204-y += driver/terminal/escape.o
lcd204-y += driver/terminal/modes.o
lcd204-y += driver/terminal/osc.o
lcd204-y += driver/terminal/parser.o
lcd204-y += driver/terminal/screen.o
lcd204-y += driver/terminal/terminal.o
lcd204-y += driver/terminal/text.o

# The suites and the model. Outside a kernel tree, LCD204_MODEL=m builds the model alone.
obj-$(or $(CONFIG_LCD204_KUNIT_TEST),$(LCD204_MODEL)) += kunit/
lcd204-$(CONFIG_LCD204_KUNIT_TEST:m=y) += kunit/exports.o

# Stable and vendor kernels backport freely, so ask the headers and not the version.
# $(call lcd204-have,NAME,HEADER,PATTERN) defines HAVE_NAME, for compat.h, on a match.
lcd204-have = $(shell grep -Ezqs '$3' $(srctree)/include/linux/$2 && echo -DHAVE_$1)

ccflags-y += $(call lcd204-have,GPIOD_SET_RESULT,gpio/consumer.h,int gpiod_set_value_cansleep\b)
ccflags-y += $(call lcd204-have,GPIO_DEVICE_TO_DEVICE,gpio/driver.h,\*gpio_device_to_device\b)
ccflags-y += $(call lcd204-have,HEX_HEADER,hex.h,int (__must_check )?hex2bin\b)
ccflags-y += $(call lcd204-have,I2C_PROBE_ONE_ARG,i2c.h,\*probe.{2}struct i2c_client \*client.;)
ccflags-y += $(call lcd204-have,PWM_APPLY_MIGHT_SLEEP,pwm.h,int pwm_apply_might_sleep\b)
