# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules with a Sitronix ST7066U controller

maintainers:
  - The lcd204 developers <lcd204@example.org>

description:
  A module of up to 80 character cells, driven by one ST7066U or another
  controller with the HD44780's instruction set, whose parallel bus is wired to
  GPIO lines. The lines may belong to an expander.

properties:
  compatible:
    oneOf:
      - items:
          - enum:
              - ampire,ac-204b
              - focuslcds,c204a
              - orientdisplay,amc2004br
              - powertip,pc2004lrs
          - const: sitronix,st7066u
      - const: sitronix,st7066u

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 alone, lowest first.
    minItems: 4
    maxItems: 8

  rs-gpios:
    description: The RS input.
    maxItems: 1

  enable-gpios:
    description: The E input.
    maxItems: 1

  rw-gpios:
    description: The R/W input. Leave this out if R/W is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: The switch that lights the backlight.
    maxItems: 1

  display-width-chars:
    description: The number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80
    default: 20

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 4

  internal-buffer-width:
    description:
      With three or four rows, the display RAM address at which the third row
      starts, from the number of columns (the default) to 40 less that number.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  pwms:
    description:
      The contrast output reaches V0 through a low-pass filter, so a longer duty
      cycle gives less contrast. The backlight output switches the backlight.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [contrast, backlight]

  vdd-supply:
    description: The logic supply.

  clock-frequency:
    description: The lowest frequency at which the controller's RC oscillator runs.
    minimum: 50000
    maximum: 1000000
    default: 190000

  sitronix,font-rom:
    description:
      The character set in the controller's mask ROM. The default is 0t for
      ampire,ac-204b and a00 for the others.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, 0t]

  sitronix,read-back:
    description:
      The data lines can stand being driven by the module at its supply voltage,
      so the controller may be read.
    type: boolean

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  sitronix,read-back: [rw-gpios]
  pwms: [pwm-names]
  pwm-names: [pwms]

allOf:
  - if:
      properties:
        data-gpios:
          minItems: 5
          maxItems: 8
    then:
      properties:
        data-gpios:
          minItems: 8

  - if:
      properties:
        display-height-chars:
          minimum: 3
    then:
      properties:
        display-width-chars:
          maximum: 20
        internal-buffer-width:
          maximum: 39

  - if:
      properties:
        display-height-chars:
          const: 2
    then:
      properties:
        display-width-chars:
          maximum: 40

additionalProperties: false

examples:
  - |
    display-controller {
        compatible = "powertip,pc2004lrs", "sitronix,st7066u";
        data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>;
        rs-gpios = <&gpio 17 0>;
        enable-gpios = <&gpio 27 0>;
        pwms = <&pwm 1 40000 0>, <&pwm 0 40000 0>;
        pwm-names = "contrast", "backlight";
        vdd-supply = <&vcc_5v>;
    };
