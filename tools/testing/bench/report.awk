# SPDX-License-Identifier: GPL-2.0-only
#
# Turn the benchmark's raw lines into tables, and judge the targets of targets.awk.
# Exits with 1 if one is missed. A figure that is missing, or is 0 although it cannot
# be, misses every target that uses it. With -v partial=1, only some rows were run, and
# a target that uses the others is left out.

# A figure that may be 0.
function count(key) {
	if (figure[key] ~ /^-?[0-9.]+$/)
		return figure[key] + 0
	absent = 1
	return 1
}

function positive(key) {
	if (count(key) > 0)
		return count(key)
	zero = 1
	return 1
}

function ours(row_and_stream, column) {
	return positive(row_and_stream " lcd204 " column)
}

# How many times larger hd44780's figure is than ours.
function lead(row_and_stream, column) {
	return positive(row_and_stream " hd44780 " column) / ours(row_and_stream, column)
}

function ratio(first, second, column) {
	return ours(first, column) / ours(second, column)
}

function posted_us(name) {
	return (ours("posted-" name " full", "glass") - ours(name " full", "glass")) / ours(name " full", "transfers") / 1000
}

function times_limit(row_and_stream) {
	return ours(row_and_stream, "glass") / ours(row_and_stream, "limit")
}

# Working VALUE out has set absent or zero if one of its figures was bad. With no RELATION,
# the figure is only reported. KNOWN is the worst value of a miss that is on record.
function target(what, format, value, relation, goal, known,    good, verdict) {
	good = !absent && !zero
	if (good && (!relation || (relation == "≥" ? value >= goal : value <= goal)))
		verdict = relation ? "met" : ""
	else
		verdict = good && known && value <= known ? "MISSED, as on record" : "MISSED"
	if (!absent || !partial) {
		verdicts[verdict]++
		printf "| %s | %s | %s | %s |\n", what, good ? sprintf(format, value) : "no figure",
			relation ? relation " " goal : "", verdict
	}
	absent = zero = 0
}

# Store the fields from FIRST on, as the figures that NAMES lists.
function store(key, names, first,    name, i) {
	for (i = split(names, name); i > 0; i--)
		figure[key " " name[i]] = $(first + i - 1)
}

# The least time for one address and each cell that differs, on the controller or on the wire.
function limit(stream, khz, i2c_khz, bytes,    cells, controller, wire) {
	cells = stream ~ /full|cyrillic|wide/ ? 80 : 1
	controller = (39000 + cells * 43000) * 270 / khz
	wire = (1 + cells) * bytes * 9e6 / i2c_khz
	return int(controller > wire ? controller : wire)
}

function print_frames(    i, key, word, i2c) {
	print "| row | ns | kHz | stream | driver | to the glass, ms | in write(), ms | CPU, ms |" \
		" bus transfers | limit, ms |"
	print "|---|--:|--:|---|---|--:|--:|--:|--:|--:|"
	for (i = 1; i <= rows; i++) {
		split(key = row[i], word)
		i2c = count(key " i2c")
		printf "| %s | %d | %d | %s | %s | %.3f | %.3f | %.3f | %s | %.3f |\n", word[1],
			positive(key " ns"), positive(key " khz"), word[2], word[3],
			positive(key " glass") / 1e6, positive(key " write") / 1e6,
			positive(key " cpu") / 1e6,
			positive(key " transfers") (i2c ? " (" i2c " on I2C)" : ""),
			positive(key " limit") / 1e6
		if (word[3] == "lcd204")
			violations += count(key " violations")
		incomplete += absent || zero
		absent = zero = 0
	}
}

$1 == "row" {
	row[++rows] = $2 " " $3 " " $4
	store(row[rows], "ns khz", 5)
	figure[row[rows] " limit"] = limit($3, $6, $7, $8)
}
$1 == "frame" { store($2 " " $3 " " $4, "glass write cpu transfers i2c changes violations", 5) }
$1 == "flood" { store($1 " " $2, "glass", 3); violations += $4 }
$1 == "memory" { store($1 " " $2, "own all", 3) }
$1 == "idle" || $1 == "size" { figure[$1 " " $2] = $3 }
/^(met|MISSED): / {
	sub(/:$/, "", $1)
	verdicts[$1]++
	judged = judged sprintf("| %s | | | %s |\n", substr($0, length($1) + 2), $1)
}

END {
	print_frames()
	print "\n| | measured | target | |\n|---|--:|--:|---|"
	targets()
	printf "%s", judged
	target("rows with a figure missing or 0", "%d", incomplete, "≤", 0)
	target("timing limits broken by lcd204, in all rows", "%d", violations, "≤", 0)
	exit verdicts["MISSED"] || verdicts["MISSED, as on record"]
}
