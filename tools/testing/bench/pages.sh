#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Measure lcd204ctl pages beside Debian's LCDd with its lcdproc client, each with its own default
# screens, on a 20x4 preview on this machine. The preview's own cost is not counted.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"

SECONDS_MEASURED=60 TURNS=100000 PORT=13204
work=$BUILD/bench-pages
ctl=$work/lcd204ctl

if [ $# = 0 ]; then
	. "$TOP/tools/demo/machine/debian.sh"
	need make gcc libc6-dev
	mkdir -p "$work/folder"
	for part in ctl:lcd204ctl lcdproc:lcd204.so; do
		make -s -C "$TOP/tools/${part%:*}" O="$work" "$work/${part#*:}"
	done
	# The package is only unpacked, since installing it would start its service.
	if [ ! -x "$work/debian/usr/sbin/LCDd" ]; then
		debian_use "$(dpkg --print-architecture)"
		debian_unpack "$work/debian" lcdproc
	fi
	"$ctl" preview --text -- "$0" measure | sed '/^end$/,$d'
	exit
fi
trap 'jobs -p | xargs -r kill 2>/dev/null || true' EXIT

# total FILE AWK_EXPRESSION PID...: add that up over the lines of those processes' files.
total()
{
	printf "/proc/%s/$1\n" "${@:3}" | xargs awk "{ sum += $2 } END { printf \"%.0f\", sum }"
}

# cost PID...: print their PSS in KiB and their CPU time in microseconds a second, and end them.
# shellcheck disable=SC2016 # awk's fields
cost()
{
	local before

	sleep 10
	before=$(total schedstat '$1' "$@")
	sleep $SECONDS_MEASURED
	"$ctl" show | grep -q '[0-9a-z]' || die 'the screen is blank'
	echo "$(total smaps_rollup '/^Pss:/ * $2' "$@")" \
		$((($(total schedstat '$1' "$@") - before) / 1000 / SECONDS_MEASURED))
	kill "$@"
}

# growth [FOLDER]: print the KiB of memory that so many turns add. A turn is one write.
# shellcheck disable=SC2016
growth()
{
	local turns pid sizes=()

	"$ctl" pages --interval 0.0001 "$@" &
	pid=$!
	for turns in 2000 $((2000 + TURNS)); do
		until [ "$(total "task/$pid/io" '/^syscw/ * $2' $pid)" -ge $turns ]; do sleep 0.1; done
		# A page in hand and a process that is being started take memory for a moment.
		sizes+=("$(for _ in {1..20}; do total status '/^RssAnon/ * $2' $pid; echo; done |
			sort -n | sed -n 1p)")
	done
	kill $pid
	echo $((sizes[1] - sizes[0]))
}

verdict()
{
	if (($1)); then echo "met: $2"; else echo "MISSED: $2"; fi
}

sed "s|^DriverPath=.*|DriverPath=$work/|; s/^Port=.*/Port=$PORT/; s/^Bind=.*/Bind=127.0.0.1/" \
	"$TOP/tools/lcdproc/native/LCDd.conf" >"$work/LCDd.conf"
"$work/debian/usr/sbin/LCDd" -f -c "$work/LCDd.conf" -a 127.0.0.1 -p $PORT >"$work/log" 2>&1 &
server=$!
sleep 2
kill -0 $server || die "LCDd has not started: $(cat "$work/log")"
"$work/debian/usr/bin/lcdproc" -f -s 127.0.0.1 -p $PORT -c "$work/debian/etc/lcdproc.conf" &
theirs=$(cost $server $!)
wait || true
"$ctl" pages &
ours=$(cost $!)
read -r their_pss their_cpu our_pss our_cpu <<<"$theirs $ours"
verdict "2 * our_pss <= their_pss" "pages has a PSS of $our_pss KiB; LCDd and lcdproc, $their_pss"
verdict "2 * our_cpu <= their_cpu" "pages takes $our_cpu µs of CPU a second; they take $their_cpu"

for page in 1 2 3 4 5 6 7 8 9; do
	printf 'Łódź\t%s\ndisk [bar %s0]\n' $page $page >"$work/folder/$page"
done
ln -sf "$(command -v uname)" "$work/folder/run"
grown=$(growth)
verdict "grown <= 0" "$TURNS turns of the built-in pages add $grown KiB"
grown=$(growth "$work/folder")
verdict "grown <= 0" "$TURNS turns of nine files and a program add $grown KiB"
echo end
