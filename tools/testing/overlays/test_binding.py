# SPDX-License-Identifier: GPL-2.0-only
"""The binding, through dt-schema. Its tools print what is wrong and exit with 0."""
import os
from subprocess import STDOUT

from test_pi import MAINLINE_PI5, PI3, PI4, PI5
from test_words import PANEL_WORDS, pi_i2c
from trees import BINDING, apply, merge, run, set_up

ON_I2C = """reg = <0x27>; /delete-property/ data-gpios; /delete-property/ rs-gpios;
            /delete-property/ enable-gpios;"""
TWO, READING = "enable-gpios = <&g 9 0>, <&g 10 0>;", "rw-gpios = <&g 11 0>; sitronix,read-back;"
WIDE, ONE_ROW = "display-width-chars = <40>;", "display-height-chars = <1>;"
# Changes to a valid node. An odd split row is not here: Debian 12's dt-schema overlooks multipleOf.
CHANGES = {
    "five-lines": "data-gpios = <&g 0 0>, <&g 1 0>, <&g 2 0>, <&g 3 0>, <&g 4 0>;",
    "three-lines": "data-gpios = <&g 0 0>, <&g 1 0>, <&g 2 0>;",
    "no-enable": "/delete-property/ enable-gpios;",
    "wide-four": "display-width-chars = <21>;",
    "wide-two": "display-width-chars = <41>; display-height-chars = <2>;",
    "five-rows": "display-height-chars = <5>;",
    "label": 'label = "2nd";',
    "good-label": 'label = "hall_2-b";',
    "slow": "clock-frequency = <49999>;",
    "rom": 'sitronix,font-rom = "a01";',
    "blind-read": "sitronix,read-back;",
    "nameless-pwm": "pwms = <&p 0 40000 0>;",
    "misnamed-pwm": 'pwms = <&p 0 40000 0>; pwm-names = "dimmer";',
    "no-fallback": 'compatible = "ampire,ac-204b";',
    "stranger": "rotation = <90>;",
    "wide-three": "display-width-chars = <21>; display-height-chars = <3>;",
    "spare-enable": TWO,
    "spare-enable-40x2": f"{TWO} {WIDE} display-height-chars = <2>;",
    "wider-four": f"{TWO} display-width-chars = <41>;",
    "split-four": "sitronix,split-row;",
    "split-two": "sitronix,split-row; display-height-chars = <2>;",
    "oled-fallback": 'compatible = "winstar,ws0010", "sitronix,st7066u";',
    "ks0073-one-row": f'compatible = "samsung,ks0073"; {ONE_ROW}',
    "ks0073-wide": f'compatible = "samsung,ks0073"; {TWO} {WIDE}',
    "panic-reading": f"panic-indicator; {READING}",
    "map-on-gpio": 'sitronix,pin-map = "common";',
    "low-on-gpio": "sitronix,backlight-active-low;",
    "i2c-with-lines": "reg = <0x27>;",
    "i2c-panic": f"{ON_I2C} panic-indicator;",
    "i2c-map": f'{ON_I2C} sitronix,pin-map = "other";',
    "i2c-mcp-reading": f'{ON_I2C} sitronix,pin-map = "mcp23008"; sitronix,read-back;',
    "i2c-mcp-40x4": f'{ON_I2C} sitronix,pin-map = "mcp23017"; {WIDE}',
    "i2c-40x4-reading": f"{ON_I2C} {WIDE} sitronix,read-back;",
    "good-i2c": f'{ON_I2C} sitronix,read-back; sitronix,backlight-active-low; vdd-supply = <&g>;'
                'pwms = <&p 0 40000 0>; pwm-names = "contrast";',
    "i2c-pin": f"{ON_I2C} sitronix,pin-bl = <16>;",
    "pins-on-gpio": "sitronix,pin-rs = <1>;",
    "native-on-gpio": 'compatible = "sitronix,st7032";',
    "native-map": f'{ON_I2C} compatible = "sitronix,st7032"; sitronix,pin-map = "common";',
    "board-on-backpack": f'{ON_I2C} sitronix,board = "grove";',
    "good-st7032": f'{ON_I2C} compatible = "sitronix,st7032"; sitronix,supply-voltage = "5v";',
    "good-mcp-40x4": f'{ON_I2C} sitronix,pin-map = "mcp23017"; {WIDE} sitronix,pin-en2 = <5>;',
    "good-i2c-40x4": f'{ON_I2C} {WIDE} sitronix,pin-map = "mjkdz";',
    "good-40x4": f"{TWO} {WIDE} {READING}",
    "good-21x4": f"{TWO} display-width-chars = <21>; display-height-chars = <4>;",
    "good-split": f"sitronix,split-row; {ONE_ROW} panic-indicator;",
    "good-ks0073": 'compatible = "samsung,ks0073";',
    "good-ws0010": 'compatible = "winstar,ws0010"; display-height-chars = <2>;',
    "good-40x2": "display-width-chars = <40>; display-height-chars = <2>;",
    "good-80x1": "display-width-chars = <80>; display-height-chars = <1>;",
}


def validate(*files):
    return run("dt-validate", "-s", "schema.json", "-l", "sitronix,st7066u", *files, stderr=STDOUT)


def validate_source(source):
    run("dtc", "-q", "-o", "source.dtb", "-", input=source)
    return validate("source.dtb")


def test_dt_schema_and_yamllint_pass_it():
    rules = os.environ["LINUX"] + "/Documentation/devicetree/bindings/.yamllint"
    run("yamllint", "-s", "-c", rules, BINDING)
    assert run("dt-doc-validate", "-u", BINDING.parents[1], BINDING, stderr=STDOUT) == ""


def test_examples_are_valid():
    assert validate_source(run("dt-extract-example", BINDING)) == ""


def test_just_the_good_nodes_are_taken():
    """One tree holds them all, since each run of dt-validate takes seconds."""
    source = """/dts-v1/; / { #address-cells = <1>; #size-cells = <0>; p: pwm { #pwm-cells = <3>; };
                g: gpio { gpio-controller; #gpio-cells = <2>; }; };"""
    valid = """compatible = "sitronix,st7066u"; rs-gpios = <&g 8 0>; enable-gpios = <&g 9 0>;
               data-gpios = <&g 0 0>, <&g 1 0>, <&g 2 0>, <&g 3 0>;"""
    said = validate_source(source + "".join("/ { %s { %s }; };" % (name, properties)
                                            for name, change in CHANGES.items()
                                            for properties in (valid, change)))
    for name in CHANGES:
        assert (f": {name}: " not in said) == name.startswith("good-"), name


def test_merged_overlays_are_valid():
    trees = [merge(*PI3), merge(*PI3, "4bit no_bl"), merge(*PI4, "bl_pwm contrast_pwm"),
             merge(*PI5, "bl_pwm bl_active_low"), merge(*MAINLINE_PI5),
             merge(*PI3, "display_width=40 pin_en2=20 panic_indicator"),
             pi_i2c("controller=ks0073 split_row=off"), pi_i2c("controller=ws0010 split_row=off"),
             pi_i2c("board=grove"), merge("bcm2837-rpi-3-b", "lcd204-i2c", "bl_pwm contrast_pwm"),
             apply("bcm2835-rpi-zero-w", "lcd204-i2c"),
             *(apply("am335x-boneblack", f"BB-LCD204-{bus}00A0") for bus in ("", "4BIT-", "I2C2-")),
             set_up("8bit", "display_width=40"), set_up("4bit", PANEL_WORDS),
             set_up("i2c", "display_width=16 display_height=1 split_row")]
    assert validate(*(tree.file for tree in trees)) == ""
