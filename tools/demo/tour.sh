# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The demo's tour, in the guest. /text, if it is there, replaces it.
set -e
STATE=/sys/kernel/debug/lcd204-sim/0/state

# The guest's console is a terminal, wherever the host sends the output.
[ -e /colour ] || export NO_COLOR=1

draw()
{
	sync /dev/lcd204
	lcd204-viewer $STATE
	echo
}

# step COMMAND: one of the tour's own commands, shown and then run.
step()
{
	printf '$ %s\n' "$1"
	eval "$1"
}

insmod /modules/lcd204-sim.ko
insmod /modules/lcd204.ko
echo 'demo: begin'
if [ -e /text ]; then
	cat /text >/dev/lcd204
else
	step 'echo hello > /dev/lcd204'
	draw
	step "printf '\\fload \\033[3;1H▁▂▃▄▅▆▇█ 42%%\\033[?25h' > /dev/lcd204"
	step 'echo 40 > /sys/class/misc/lcd204/brightness'
	draw
	step 'echo 100 > /sys/class/misc/lcd204/brightness'
	step "printf '\\033c' > /dev/lcd204"
	step "echo '21.5°C in Zürich' > /dev/lcd204"
	step "echo 'Łódź: 5 € ✓' > /dev/lcd204"
	step "echo 'C:\\tmp and ~/x' > /dev/lcd204"
	step "echo '→ /dev/lcd204 ♥' > /dev/lcd204"
fi
draw
step 'cat /dev/lcd204'
echo 'demo: end'

grep -qx 'violations 0' $STATE
sed 's/^/state: /' $STATE
