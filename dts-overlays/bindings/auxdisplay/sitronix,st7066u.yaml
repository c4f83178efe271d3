# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display modules with a Sitronix ST7066U or a like controller

maintainers:
  - The lcd204 developers <lcd204@example.org>

description:
  A module with an ST7066U, or another controller with the HD44780's
  instruction set. One controller drives up to 80 character cells, and four
  rows of more than 20 columns have two. The module's parallel bus is wired
  either to GPIO lines, or to the I2C expander of a backpack. With a backpack,
  this node is a child of the I2C bus and stands for the expander too.
  Some controllers have an I2C port of their own in place of the parallel bus.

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
      - enum:
          - icore,aip31068
          - samsung,ks0073
          - sitronix,st7032
          - sitronix,st7066u
          - winstar,ws0010
          - wisechip,us2066

  reg:
    description: The address of the backpack's expander, or of the controller.
    maxItems: 1

  label:
    description: A name that tells this display from the machine's others.
    pattern: '^[A-Za-z][A-Za-z0-9_-]{0,15}$'

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 alone, lowest first.
    minItems: 4
    maxItems: 8

  rs-gpios:
    description: The RS input.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: The E input; of two controllers, that of rows 1 and 2.
      - description: The E input of rows 3 and 4.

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
      With three or four rows on the two lines of one controller, the display
      RAM address at which the third row starts, from the number of columns
      (the default) to 40 less that number.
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

  pinctrl-0: true

  pinctrl-1:
    description:
      Holds the pins while the system sleeps. A stopped PWM may be low, which
      would light an active-low backlight.

  pinctrl-names:
    minItems: 1
    items:
      - const: default
      - const: sleep

  panic-indicator:
    description:
      The display shows the reason for a kernel panic. Its lines must be ones
      that can be set without sleeping.
    type: boolean

  vdd-supply:
    description: The logic supply.

  clock-frequency:
    description:
      The lowest frequency at which the controller's RC oscillator runs. For an
      ST7032 the default is 270000.
    minimum: 50000
    maximum: 1000000
    default: 190000

  sitronix,backlight-active-low:
    description:
      The backpack's backlight is lit by a low level, whatever is usual for its
      pin map.
    type: boolean

  sitronix,board:
    description:
      The board that an AiP31068 is on, if a second chip on the same bus drives
      its backlight. This node then stands for that chip too.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [grove, grove-v5, waveshare, waveshare-rgb, dfrobot, dfrobot-v1.1,
           dfrobot-rgb, dfrobot-rgb-v2]

  sitronix,default-backlight:
    description: Whether the display starts lit.
    $ref: /schemas/types.yaml#/definitions/string
    enum: ['on', 'off']

  sitronix,default-brightness:
    description: The brightness that the display starts with, in percent.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100

  sitronix,default-color:
    description: The colour that the backlight starts with, as RRGGBB.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^[0-9A-Fa-f]{6}$'

  sitronix,default-contrast:
    description: The contrast that the display starts with, in percent.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100

  sitronix,dialect:
    description: The escape sequences that the display starts out understanding.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ansi, charlcd]

  sitronix,expander:
    description:
      The backpack's expander. The default is that of sitronix,pin-map, or else
      pcf8574. A TCA9554 or PCA9534 is a pca9554.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, pca9554, mcp23008, mcp23017]

  sitronix,font-rom:
    description:
      The character set in the controller's mask ROM. The default is 0t for
      ampire,ac-204b, the ROM of the same name for a KS0073, ST7032 or US2066,
      and a00 for the others.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, 0t, ks0073, st7032, us2066]

  sitronix,no-backlight:
    description: No pin of the backpack switches the backlight, whatever its map.
    type: boolean

  sitronix,no-rw:
    description: R/W is tied to ground, whatever the backpack's pin map.
    type: boolean

  sitronix,pin-map:
    description: |
      The backpack's expander, and how it is wired to the module. Without this
      property it is a PCF8574, whose wiring can be told by reading its pins.

                 expander  RS    R/W     E     DB4 to DB7    backlight
        common   PCF8574   P0    P1      P2    P4 to P7      P3, active high
        mjkdz    PCF8574   P6    P5      P4    P0 to P3      P7, active low
        lcdxio   PCF8574   P4    P5      P6    P0 to P3      none
        joyit    PCF8574   P4    P5      P7    P0 to P3      none
        mcp23008 MCP23008  GP1   ground  GP2   GP3 to GP6    GP7, active high
        mcp23017 MCP23017  GPB7  GPB6    GPB5  GPB4 to GPB1  GPA6, GPA7, GPB0,
                                                             active low

      With two controllers, R/W is tied to ground and its pin is the second E.
      Nothing can be read then, and the default is common.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [common, mjkdz, lcdxio, joyit, mcp23008, mcp23017]

  sitronix,read-back:
    description:
      The data lines can stand being driven by the module at its supply voltage,
      so the controller may be read.
    type: boolean

  sitronix,segments-sequential:
    description:
      A US2066's segment outputs go to the glass in order, and not odd and even
      by turns.
    type: boolean

  sitronix,split-row:
    description:
      The only row is wired as two lines, with its right half at display RAM
      address 0x40. Most 16x1 modules are.
    type: boolean

  sitronix,supply-voltage:
    description:
      The voltage of an ST7032's supply, on which its booster's setting depends.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [3.3v, 5v]
    default: 3.3v

  sitronix,tty:
    description: Programs are to take the display for a terminal.
    type: boolean

patternProperties:
  '^sitronix,pin-(rs|rw|en|en2|d[4-7]|bl)$':
    description:
      The expander's pin for RS, R/W, E, the second E, DB4 to DB7 or the
      backlight; GPB0 is 8. It overrides that of sitronix,pin-map. Without a
      map, RS, E and DB4 to DB7 must all be given.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

required:
  - compatible

dependencies:
  sitronix,backlight-active-low: [reg]
  sitronix,expander: [reg]
  sitronix,pin-map: [reg]
  sitronix,pin-rs: [reg]
  sitronix,split-row: [display-height-chars]
  pwms: [pwm-names]
  pwm-names: [pwms]

allOf:
  - if:
      required: [reg]
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        rw-gpios: false
        panic-indicator: false
    else:
      required: [data-gpios, rs-gpios, enable-gpios]
      dependencies:
        sitronix,read-back: [rw-gpios]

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
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40

  - if:
      properties:
        display-height-chars:
          minimum: 3
    then:
      properties:
        internal-buffer-width:
          maximum: 39

  - if:
      properties:
        display-height-chars:
          const: 3
      required: [display-height-chars]
    then:
      properties:
        display-width-chars:
          maximum: 20

  # Two controllers
  - if:
      properties:
        display-height-chars:
          const: 4
        display-width-chars:
          minimum: 21
      required: [display-width-chars]
    then:
      properties:
        enable-gpios:
          minItems: 2
      dependencies:
        sitronix,read-back: [rw-gpios]
      anyOf:
        - required: ['sitronix,pin-en2']
        - properties:
            sitronix,pin-map:
              enum: [common, mjkdz, lcdxio, joyit]
    else:
      properties:
        enable-gpios:
          maxItems: 1

  - if:
      properties:
        compatible:
          contains:
            const: samsung,ks0073
    then:
      properties:
        display-height-chars:
          const: 4
        display-width-chars:
          maximum: 20
        internal-buffer-width: false

  # Controllers with an I2C port of their own
  - if:
      properties:
        compatible:
          contains:
            enum:
              - icore,aip31068
              - sitronix,st7032
              - wisechip,us2066
    then:
      required: [reg]
      properties:
        sitronix,expander: false
        sitronix,pin-map: false
        sitronix,pin-rs: false
        sitronix,read-back: false

  - if:
      required: ['sitronix,board']
    then:
      properties:
        compatible:
          const: icore,aip31068

  - if:
      required: ['sitronix,supply-voltage']
    then:
      properties:
        compatible:
          const: sitronix,st7032

  - if:
      required: ['sitronix,split-row']
    then:
      properties:
        display-height-chars:
          const: 1
        display-width-chars:
          multipleOf: 2

  - if:
      anyOf:
        - required: [panic-indicator]
        - required: ['sitronix,no-rw']
        - properties:
            sitronix,pin-map:
              enum: [mcp23008, mcp23017]
          required: ['sitronix,pin-map']
    then:
      properties:
        sitronix,read-back: false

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
  - |
    display-controller {
        compatible = "sitronix,st7066u";
        data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>;
        rs-gpios = <&gpio 17 0>;
        enable-gpios = <&gpio 27 0>, <&gpio 26 0>;
        display-width-chars = <40>;
        panic-indicator;
    };
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@27 {
            compatible = "sitronix,st7066u";
            reg = <0x27>;
            display-width-chars = <16>;
            display-height-chars = <1>;
            sitronix,split-row;
            sitronix,pin-map = "mjkdz";
        };

        display-controller@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            sitronix,board = "grove";
        };
    };
