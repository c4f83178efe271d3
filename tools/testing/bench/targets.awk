# SPDX-License-Identifier: GPL-2.0-only
#
# The benchmark's targets, each under its reason. report.awk has the functions that fetch a figure.
# A limit moves only in a commit of its own that says why, and never to fit a result.

function targets(    name, i) {
	# hd44780 takes 2.0 times the controller's limit, 2.9 at 270 kHz and 3.1 on four lines.
	# These leave lcd204 a tenth over that limit, and a fifth where a byte is two pulses.
	target("full frame: times faster", "%.2f", lead("8bit full", "glass"), "≥", 1.8)
	target("the same at 270 kHz, declared", "%.2f", lead("declared full", "glass"), "≥", 2.5)
	target("the same: times the limit", "%.3f", times_limit("declared full"), "≤", 1.1)
	target("4-bit full frame: times faster", "%.2f", lead("4bit full", "glass"), "≥", 2.6)

	# One changed cell is two ops, which is 85 times less than hd44780's page, and 137 times less
	# with its clear. These allow as long again, and no cell may blink.
	target("one digit: times faster", "%.0f", lead("8bit digit", "glass"), "≥", 40)
	target("`\\f` and the page: times faster", "%.0f", lead("8bit formfeed", "glass"), "≥", 60)
	target("the same: cells changed", "%d", ours("8bit formfeed", "changes"), "≤", 1)
	target("the same in two writes: times faster", "%.0f", lead("8bit formfeed-apart", "glass"), "≥", 60)
	target("the same: cells changed", "%d", ours("8bit formfeed-apart", "changes"), "≤", 1)

	# A page that follows a clear line by line may wait three frames, but must not blink. That
	# wait must not touch a lone write, whose two ops take 0.117 ms.
	target("`\\f` and four lines 1 ms apart: bus transfers", "%d", ours("8bit lines", "transfers"), "≤", 4)
	target("the same: ms", "%.1f", ours("8bit lines", "glass") / 1e6, "≤", 50)
	target("one digit: ms", "%.3f", ours("8bit digit", "glass") / 1e6, "≤", 0.15)

	# The worker sleeps where hd44780 spins, and write() never waits for the bus. Either
	# fault would bring its ratio near 1. Looking glyphs up must stay small beside the bus.
	target("full frame: times less CPU", "%.1f", lead("8bit full", "cpu"), "≥", 10)
	target("full frame: times less in write()", "%.0f", lead("8bit full", "write"), "≥", 100)
	target("Cyrillic frame: times the full frame's CPU", "%.2f", ratio("cyrillic cyrillic", "8bit full", "cpu"), "≤", 1.2)

	# Two controllers that did not take turns would need twice as long. Read-back must win three
	# quarters of the 1.84 by which 350 kHz is faster than the default.
	target("40x4 full frame: times as long as 20x4", "%.2f", ratio("40x4 wide", "8bit full", "glass"), "≤", 1.25)
	target("read-back at 350 kHz: times faster", "%.2f", ratio("8bit full", "read-back-350 full", "glass"), "≥", 1.4)

	# A BeagleBone or a Pi Zero keeps its lead over hd44780. Either limit leaves about 3,500
	# instructions a byte while the controller is idle. docs/performance.md says why four lines miss it.
	target("full frame at 4 ns: times faster", "%.2f", lead("8bit-4ns full", "glass"), "≥", 1.8)
	target("the same: times the limit", "%.3f", times_limit("8bit-4ns full"), "≤", 1.25)
	target("the same: times less CPU", "%.2f", lead("8bit-4ns full", "cpu"), "≥", 3)
	target("full frame at 8 ns: times faster", "%.2f", lead("8bit-8ns full", "glass"), "≥", 1.75)
	target("the same: times the limit", "%.3f", times_limit("8bit-8ns full"), "≤", 1.45)
	target("4-bit full frame at 8 ns: times the limit", "%.3f", times_limit("4bit-8ns full"), "≤", 1.45, 1.65)

	# A dozing link takes up to 5 µs to wake, and a byte should wake it once.
	for (i = split("8bit-8ns 4bit-8ns 8bit-4ns 4bit 8bit", name); i > 0; i--)
		target(name[i] " with posted writes: µs more for a byte", "%.1f", posted_us(name[i]), "≤", 5)

	# The wire sets the pace, and a tenth is left for the messages' addresses and moving RS.
	# Through gpio-pcf857x each change carries an address, and hd44780 makes six to our four.
	target("backpack, full frame at 100 kHz: times the limit", "%.3f", times_limit("backpack full"), "≤", 1.1)
	target("the same: times faster than through gpio-pcf857x", "%.2f", ratio("pcf857x full", "backpack full", "glass"), "≥", 2)
	target("through gpio-pcf857x: times fewer I2C transfers", "%.2f", lead("pcf857x full", "i2c"), "≥", 1.5)

	# These leave a native controller twelve bytes of a frame, and nine of a digit, for overhead.
	# A US2066 misses it, because its four rows lie apart and each needs an address.
	for (i = split("us2066 st7032 aip31068", name); i > 0; i--) {
		target(name[i] ", full frame at 100 kHz: times the limit", "%.3f", times_limit(name[i] " full"), "≤", 1.15,
			name[i] == "us2066" ? 1.28 : 0)
		target(name[i] ", one digit: ms", "%.3f", ours(name[i] " digit", "glass") / 1e6, "≤", 1)
	}

	# A description and a node lead to the same code, so only noise may differ.
	target("described 8-bit display: times as long as a node's", "%.3f", ratio("described-8bit full", "8bit full", "glass"), "≤", 1.01)
	target("described backpack: times as long as a node's", "%.3f", ratio("described-backpack full", "backpack full", "glass"), "≤", 1.01)

	# Time is linear in the input, and memory does not depend on it.
	target("10 MB flood: times as long as 1 MB", "%.1f", positive("flood 10 glass") / positive("flood 1 glass"), "≤", 11)
	target("the same: MB a second", "%.1f", 1e10 / positive("flood 10 glass"))
	target("bytes kept after a 1 MB flood", "%d", count("memory flood own"), "≤", 0)

	# A display fits in two pages, and a second controller in a third.
	target("bytes a display", "%d", positive("memory display own"), "≤", 8192)
	target("the same with the kernel's sysfs nodes and the like", "%d", positive("memory display all"))
	target("bytes a 40x4 display", "%d", positive("memory 40x4 own"), "≤", 12288)
	target("bytes an open file", "%d", positive("memory file own"))

	# The ceiling on the driver's lines bounds its code, but hardly its packed tables. Those get five
	# pages, since every machine pays for them whatever it shows.
	target("bytes of module text and data", "%d", positive("size lcd204"))
	target("the same for hd44780's three modules", "%d", positive("size hd44780"))
	target("bytes of the font and the ROM tables", "%d", positive("size tables"), "≤", 20480)

	# An idle display does nothing but its twelve repairs a minute, each a timer and a frame.
	target("work items in an idle minute", "%d", positive("idle 5000"), "≤", 24)
	target("the same with self-repair off", "%d", count("idle 0"), "≤", 0)
}
