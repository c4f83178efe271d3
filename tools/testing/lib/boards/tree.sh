# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Build board trees, merge overlays into them and read the result. Source it
# after common.sh.
# shellcheck disable=SC2034 # the tests use the variables

OUT=$BUILD/boards/${HERE##*/}

# prepare_trees: put the overlays, and the program that merges them, in $OUT.
prepare_trees()
{
	need cpp gcc libc6-dev device-tree-compiler python3
	rm -rf "$OUT"
	"$TOP/tools/install/overlays.sh" "$OUT"
	ln -s "$LIB/boards/merge.py" "$OUT/merge"
}

# board_tree SOURCE_TREE DTS: compile DTS, a path under arch/, to $OUT/NAME.dtb.
board_tree()
{
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$1/scripts/dtc/include-prefixes" \
		"$1/arch/$2.dts" |
		dtc -q -@ -i "$1/arch/${2%/*}" -I dts -O dtb -o "$OUT/${2##*/}.dtb" -
}

# merge BOARD OVERLAY [PARAMETER...]: set tree to the result.
merge()
{
	local IFS=,

	tree="$OUT/merged-$*.dtb"
	"$OUT/merge" "$OUT/$1.dtb" "$OUT/$2.dtbo" "$tree" "${@:3}"
}

# apply BOARD OVERLAY: likewise through libfdt, which is what U-Boot uses.
apply()
{
	tree=$OUT/merged-$1,$2,libfdt.dtb
	fdtoverlay -i "$OUT/$1.dtb" -o "$tree" "$OUT/$2.dtbo"
}

# cells NODE PROPERTY, string NODE PROPERTY: its value in $tree, or "absent".
cells()
{
	fdtget -t u -d absent "$tree" "$@"
}

string()
{
	fdtget -t s -d absent "$tree" "$@"
}

# labelled LABEL: print that node's path.
labelled()
{
	fdtget -t s "$tree" /__symbols__ "$1"
}

phandle()
{
	fdtget -t u "$tree" "$1" phandle
}

# The tables of wiring.md and backpack.md, as WIRED[SECTION:ROW:COLUMN]. A column goes by
# the first word of its heading, and a row by its signal.
declare -A WIRED=()
while IFS='|' read -r key value; do
	WIRED[$key]=$value
done < <(awk -F ' *[|] *' '
	/^## / { section = $0; sub(/^## /, "", section); sub(/ .*/, "", section) }
	!/^[|]/ { row = 0; next }
	!row {
		row = 2
		for (i = 2; i < NF; i++) {
			column[i] = $i
			sub(/ .*/, "", column[i])
			if ($i == "Signal")
				row = i
		}
	}
	{
		gsub(/`/, "")
		for (i = 2; i < NF; i++)
			print section ":" $row ":" column[i] "|" $i
	}' "$TOP"/docs/{wiring,backpack}.md)

# drawn SECTION SIGNAL: print the pin number beside SIGNAL in the section's diagram.
drawn()
{
	sed -n "/^## $1\$/,/^## /p" "$TOP/docs/wiring.md" |
		sed -nE "s/(^|.* )$2 +([0-9]+)  o [.o].*/\\2/p; s/.*[.o] o  ([0-9]+) +$2( .*|\$)/\\1/p"
}

# lines_match NODE FUNCTION SIGNAL...: FUNCTION SIGNAL sets line to the specifier
# that the signal should have, and the display at NODE has no lines but these.
lines_match()
{
	local signal property line expected='' queries=()
	local -A wanted=()

	for signal in "${@:3}"; do
		case $signal in
		DB?) property=data ;;
		E | E2) property=enable ;;
		RS) property=rs ;;
		R/W) property=rw ;;
		*) property=$signal ;;
		esac
		"$2" "$signal"
		wanted[$property]+=${wanted[$property]:+ }$line
	done
	for property in data rs rw enable backlight; do
		queries+=("$1" "$property-gpios")
		expected+=${expected:+$'\n'}${wanted[$property]:-absent}
	done
	same "$(cells "${queries[@]}")" "$expected"
	same "$(string "$1" compatible)" sitronix,st7066u
}

# backpack_matches BUS_LABEL ADDRESS [NAME]: set backpack to the display's node there.
backpack_matches()
{
	local bus

	bus=$(labelled "$1")
	backpack=$bus/${3:-lcd204-i2c@${2#0x}}
	same "$(string "$bus" status)" okay
	same "$(cells "$backpack" reg)" $(($2))
	lines_match "$backpack" false
}
