# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Build board trees, merge overlays into them and read the result. Source it
# after common.sh.

OUT=$BUILD/boards/${HERE##*/}

# prepare_trees: put the overlays in $OUT.
prepare_trees()
{
	need cpp gcc libc6-dev device-tree-compiler python3
	rm -rf "$OUT"
	"$TOP/tools/install/overlays.sh" "$OUT"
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
	"$LIB/boards/merge.py" "$OUT/$1.dtb" "$OUT/$2.dtbo" "$tree" "${@:3}"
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
