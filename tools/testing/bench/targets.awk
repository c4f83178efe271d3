# SPDX-License-Identifier: GPL-2.0-only
#
# The benchmark's targets. report.awk has the functions that fetch a figure.

function targets(    native, i) {
	target("full frame: times faster", "%.2f", lead("8bit full", "glass"), "≥", 1.8)
	target("the same at 270 kHz, declared", "%.2f", lead("declared full", "glass"), "≥", 2.5)
	target("the same: times the limit", "%.3f", times_limit("declared full"), "≤", 1.1)
	target("one digit: times faster", "%.0f", lead("8bit digit", "glass"), "≥", 40)
	target("`\\f` and the page: times faster", "%.0f", lead("8bit formfeed", "glass"), "≥", 60)
	target("the same: cells changed", "%d", ours("8bit formfeed", "changes"), "≤", 1)
	target("the same in two writes: times faster", "%.0f", lead("8bit formfeed-apart", "glass"), "≥", 60)
	target("the same: cells changed", "%d", ours("8bit formfeed-apart", "changes"), "≤", 1)
	target("full frame: times less CPU", "%.1f", lead("8bit full", "cpu"), "≥", 10)
	target("Cyrillic frame: times the full frame's CPU", "%.2f",
		ours("cyrillic cyrillic", "cpu") / ours("8bit full", "cpu"), "≤", 1.2)
	target("full frame: times less in write()", "%.0f", lead("8bit full", "write"), "≥", 100)
	target("4-bit full frame: times faster", "%.2f", lead("4bit full", "glass"), "≥", 2.6)
	target("40x4 full frame: times as long as 20x4", "%.2f",
		ours("40x4 wide", "glass") / ours("8bit full", "glass"), "≤", 1.25)
	target("read-back at 350 kHz: times faster than default timing", "%.2f",
		ours("8bit full", "glass") / ours("read-back-350 full", "glass"), "≥", 1.4)

	target("full frame at 4 ns: times faster", "%.2f", lead("8bit-4ns full", "glass"), "≥", 1.8)
	target("the same: times the limit", "%.3f", times_limit("8bit-4ns full"), "≤", 1.25)
	target("the same: times less CPU", "%.2f", lead("8bit-4ns full", "cpu"), "≥", 3)
	target("full frame at 8 ns: times faster", "%.2f", lead("8bit-8ns full", "glass"), "≥", 1.75)
	target("the same: times the limit", "%.3f", times_limit("8bit-8ns full"), "≤", 1.45)

	target("backpack, full frame at 100 kHz: times the limit", "%.3f", times_limit("backpack full"), "≤", 1.1)
	target("the same: times faster than lcd204 through gpio-pcf857x", "%.2f",
		ours("pcf857x full", "glass") / ours("backpack full", "glass"), "≥", 2)
	target("through gpio-pcf857x: times fewer I2C transfers", "%.2f", lead("pcf857x full", "i2c"), "≥", 1.5)

	split("aip31068 st7032 us2066", native)
	for (i = 1; i in native; i++) {
		target(native[i] ", full frame at 100 kHz: times the limit", "%.3f", times_limit(native[i] " full"), "≤", 1.15,
			native[i] == "us2066" ? 1.22 : 0)
		target(native[i] ", one digit: ms", "%.3f", ours(native[i] " digit", "glass") / 1e6, "≤", 1)
	}

	target("described 8-bit display: times as long as a node's", "%.3f",
		ours("described-8bit full", "glass") / ours("8bit full", "glass"), "≤", 1.01)
	target("described backpack: times as long as a node's", "%.3f",
		ours("described-backpack full", "glass") / ours("backpack full", "glass"), "≤", 1.01)

	target("10 MB flood: times as long as 1 MB", "%.1f",
		positive("flood 10 glass") / positive("flood 1 glass"), "≤", 11)
	target("the same: MB a second", "%.1f", 1e10 / positive("flood 10 glass"))
	target("bytes a display", "%d", positive("memory display own"), "≤", 8192)
	target("the same with the kernel's sysfs nodes and the like", "%d", positive("memory display all"))
	target("bytes an open file", "%d", positive("memory file own"))
	target("bytes a 40x4 display", "%d", positive("memory 40x4 own"), "≤", 12288)
	target("bytes kept after a 1 MB flood", "%d", count("memory flood own"), "≤", 0)
	target("bytes of module text and data", "%d", positive("size lcd204"))
	target("the same for hd44780's three modules", "%d", positive("size hd44780"))
	target("bytes of the font and the ROM tables", "%d", positive("size tables"), "≤", 20480)
	target("work items in an idle minute, two a repair", "%d", positive("idle 5000"), "≤", 24)
	target("the same with self-repair off", "%d", count("idle 0"), "≤", 0)
}
