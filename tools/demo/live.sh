# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The demo's shell, in the guest, below a picture that is redrawn as it changes.
STATE=/sys/kernel/debug/lcd204-sim/0/state

read -r rows columns </terminal-size
stty rows "$rows" cols "$columns"

picture()
{
	COLUMNS=80 lcd204-viewer --colour $STATE
}

redraw()
{
	while sleep 0.1; do
		now=$(sed '/^instructions/,$d' $STATE)
		[ "$now" != "${shown:-}" ] || continue
		shown=$now
		printf '\0337\033[H%s\0338' "$(picture)"
	done
}

insmod /modules/lcd204-sim.ko
insmod /modules/lcd204.ko
if [ -e /text ]; then cat /text; else echo 'Your turn.'; fi >/dev/lcd204

# The shell scrolls in what is left below the picture.
height=$(picture | wc -l)
printf '\033[2J\033[%d;%dr\033[%d;1H' $((height + 1)) "$rows" $((height + 1))
echo 'Try: echo hello > /dev/lcd204     (exit to leave)'
echo '     echo 30 > /sys/class/misc/lcd204/brightness'
redraw &
PS1='demo# ' LANG=C.UTF-8 setsid cttyhack sh
poweroff -f
