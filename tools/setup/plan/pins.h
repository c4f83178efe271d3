/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins of dts-overlays/pi-gpio.dtsi and bone-gpio.dtsi. */
#ifndef PINS_H
#define PINS_H

#define PI_PINS		"pin_rs=17,pin_en=27,pin_d0=5,pin_d1=6,pin_d2=16,pin_d3=26," \
			"pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_bl=12"
#define BONE_PINS	"pin_rs=P8_17,pin_en=P8_18,pin_en2=P8_14," \
			"pin_d0=P8_7,pin_d1=P8_8,pin_d2=P8_9,pin_d3=P8_10," \
			"pin_d4=P8_11,pin_d5=P8_12,pin_d6=P8_15,pin_d7=P8_16"
#define BONE_PWM	"bl_pwm,contrast_pwm"
#define BONE_PWM_WORDS	"bl_pwm|contrast_pwm|no_bl"
#define BONE_LIGHT	"pin_bl=P9_14 [ehrpwm1a]"

/* The header's GPIO chip has one of these labels, by the model. */
#define PI_CHIPS	"pinctrl-bcm2835|pinctrl-bcm2711|pinctrl-rp1"

#define NEEDED_PINS	"pin_rs|pin_en|pin_d4|pin_d5|pin_d6|pin_d7"
#define LOW_DATA_PINS	"pin_d0|pin_d1|pin_d2|pin_d3"

#endif
