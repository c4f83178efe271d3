#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# checkpatch on all C, shellcheck on all shell, sparse and W=1 on the driver, and the manual's links.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"

use_arch arm64
need shellcheck sparse perl yamllint
src=$("$LIB/kernel-source.sh")
kernel=$("$LIB/kernel.sh")
cd "$TOP"

sources()
{
	find . \( -name .git -o -path ./build \) -prune -o -type f "$@" -printf '%P\n' | sort
}

# checkpatch IGNORED_TYPES FIND_ARGUMENT...
# It takes minutes and judges each file alone, so the cache records which files have passed.
checkpatch()
{
	local passed file record status=0

	passed=$CACHE/checkpatch/$({ cat "$src/scripts/checkpatch.pl"; declare -f checkpatch; } | cksum | tr ' ' -)
	mkdir -p "$passed"
	for file in $(sources -name '*.[ch]' ! -name '*.mod.c' "${@:2}" | grep . || echo none); do
		record=$passed/$({ echo "$1 $file"; cat "$file"; } | sha256sum | cut -c -64)
		[ ! -e "$record" ] || continue
		"$src/scripts/checkpatch.pl" --no-tree --strict --terse --show-types --no-summary \
			--ignore "$1" -f "$file" && touch "$record" || status=1
	done
	return $status
}

# Backports make the version say nothing of an API: add a probe to Kbuild instead.
no_version_tests()
{
	local files

	mapfile -t files < <(sources)
	same "$(grep -IHnE 'LINUX_VERSION_[A-Z]|KERNEL_VERSION *\(|linux/version\.h' "${files[@]}")" ''
}

# The folders of driver/ that each may include from, besides compat.h, line.h and private.h. The top is ".".
PIPELINE='bus controller description font optics render terminal'
declare -A BELOW=([font]='' [terminal]=font [render]='terminal font bus' [bus]='' [controller]='bus font'
	[optics]=bus [description]='bus controller render terminal font'
	[.]=$PIPELINE [files]=". $PIPELINE" [probe]="files . $PIPELINE")

# may_include FILE HEADER: a tool may include from its own folder, tools/lib and the driver.
may_include()
{
	local folder header=${2#driver/}

	if [[ $1 == tools/* ]]; then
		[[ $2 == @("$(cut -d/ -f1,2 <<<"$1")"|tools/lib|driver)/* ]]
	else
		folder=$(dirname "${1#driver/}")
		[[ $header == @(compat|line|private).h ||
			" $folder ${BELOW[$folder]} " == *" $(dirname "$header") "* ]]
	fi
}

# stray_includes TREE: print each include that points the wrong way. The tests may include anything.
stray_includes()
(
	cd "$1"
	grep -rHo --include='*.[ch]' --exclude-dir=testing '^#include "[^"]*' driver tools |
		while IFS=: read -r file header; do
			header=$(realpath -m --relative-to=. "${file%/*}/${header#*\"}")
			may_include "$file" "$header" || echo "$file includes $header"
		done
)

includes_point_one_way()
{
	same "$(stray_includes . 2>&1)" ''
	rm -rf "$BUILD/includes"
	mkdir -p "$BUILD"/includes/{driver/{optics,files},tools/{lib,ctl}}
	cd "$BUILD/includes"
	printf '#include "%s"\n' ../lcd204.h ../terminal/screen.h >driver/optics/bad.c
	printf '#include "%s"\n' files/files.h probe/probe.h >driver/bad.c
	printf '#include "%s"\n' ../probe/probe.h >driver/files/bad.c
	printf '#include "%s"\n' ../ctl/ctl.h sysfs.h >tools/lib/bad.c
	printf '#include "%s"\n' ../testing/viewer/rom.h ../lib/sysfs.h >tools/ctl/bad.c
	same "$(stray_includes . | wc -l)" 7
}

private_fields_stay_in_their_header()
{
	local fields='userspace_clients|[>.]detected\b|links\.status|link->status|pwm->(state|chip)'

	fields+='|chip->ops|work_flags|set_brightness_work'
	same "$(grep -rlE "$fields" driver --include='*.[ch]')" driver/private.h
}

lint_shell()
{
	sources \( -name '*.sh' -o -name '*.bash' -o -path ./.ci/run \) |
		xargs shellcheck -x -P SCRIPTDIR -P "$TOP" -P "$LIB" -P "$LIB/.."
}

analyse_driver()
{
	local out=$BUILD/sparse

	rm -rf "$out"
	mkdir -p "$out"
	cp -r Kbuild driver "$out"
	make -C "$kernel" M="$out" C=2 W=1 KCFLAGS=-Werror modules >"$out/log" 2>&1 ||
		{ cat "$out/log"; return 1; }
	same "$(grep -c '^  CHECK .*/driver/' "$out/log")" "$(find driver -name '*.c' | wc -l)"
	fails grep -E 'warning|error' "$out/log"
}

# Print "A B" for each of analyse_driver's objects A that uses a symbol of another, B.
uses()
(
	cd "$BUILD/sparse"
	find driver -name '*.o' -exec "${CROSS_COMPILE}nm" -APg {} + | awk '
		{ sub(/:$/, "", $1) }
		$3 == "U" { used[$1 " " $2] }
		$3 != "U" { home[$2] = $1 }
		END {
			for (use in used)
				if (split(use, word) && word[2] in home)
					print word[1], home[word[2]]
		}'
)

calls_point_one_way()
{
	uses | tsort >/dev/null
	{ uses; echo driver/worker.o driver/hold.o; } | refuses loop tsort
}

kernel_doc()
{
	same "$(find driver kunit -name '*.[ch]' -exec "$src/scripts/kernel-doc" -none {} + 2>&1)" ''
}

links_work()
{
	local installed=$BUILD/manual

	same "$(awk -f "$HERE/links.awk" ./*.md docs/*.md)" ''
	rm -rf "$installed"
	tools/install/manual.sh "$installed"
	same "$(awk -f "$HERE/links.awk" "$installed"/*.md)" ''
	echo '[file](absent.md), [heading](README.md#absent), [good](README.md#lcd204)' >"$installed/bad.md"
	same "$(awk -f "$HERE/links.awk" "$installed/bad.md" | cut -d' ' -f2 | xargs)" \
		'absent.md README.md#absent'
}

readme_lists_every_page()
{
	local page

	for page in CONTRIBUTING.md docs/*.md docs/ABI/*; do
		contains "$(sed -n '/^## The manual/,$p' README.md)" "]($page)"
	done
}

for folder in driver kunit tools; do
	check "checkpatch --strict: $folder" checkpatch '' -path "./$folder/*" \
		! -path ./kunit/fixture/trial.h
done
# KUnit's own macros, which these wrap, take an argument that they use many times.
check 'checkpatch --strict: trial.h' checkpatch MACRO_ARG_REUSE -path ./kunit/fixture/trial.h
check "nothing goes by the kernel's version" no_version_tests
check 'includes point one way' includes_point_one_way
check "the kernel's private fields are used in one header" private_fields_stay_in_their_header
check shellcheck lint_shell
check 'sparse and W=1: driver' analyse_driver
check 'no files of the driver call each other in a circle' calls_point_one_way
check kernel-doc kernel_doc
check 'yamllint: the workflow and the issue form' \
	yamllint --strict -d '{rules: {line-length: {max: 100}}, extends: default}' .github
check "the manual's links work, in the tree and installed" links_work
check 'the README lists every page' readme_lists_every_page
