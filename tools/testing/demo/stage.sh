#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# "make demo", in a pipe and on a terminal.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"

need make tmux
scratch=$(mktemp -d)
trap 'terminal kill-server 2>/dev/null || true; rm -rf "$scratch"' EXIT

# The top halves of "hello", in braille dots.
HELLO='⣇⠤⡀⡠⠤⡀⠈⡇ ⠈⡇ ⡠⠤⡀'

terminal()
{
	tmux -u -S "$scratch/socket" -f /dev/null "$@"
}

await()
{
	for _ in $(seq 600); do
		[[ $(terminal capture-pane -p) != *"$1"* ]] || return 0
		sleep 0.2
	done
	contains "$(terminal capture-pane -p)" "$1"
}

tour()
{
	local output

	output=$(make -s -C "$TOP" demo PNG="$scratch/a picture.png")
	contains "$output" "$HELLO"
	# The command that writes it is shown too, but not at the start of a line.
	contains "$output" $'\n''Łódź: 5 € ✓'
	lacks "$output" $'\033'
	same "$(head -c 4 "$scratch/a picture.png" | tail -c 3)" PNG
}

own_text()
{
	# shellcheck disable=SC2016 # neither make nor a shell may expand it
	local text='hello %s $(HOME) `id` \n "'\' output

	output=$(make -s -C "$TOP" demo TEXT="$text")
	contains "$output" "$HELLO"
	contains "$output" "${text:0:20}"$'\n'"${text:20}"
}

live_shell()
{
	terminal new-session -d -x 80 -y 24 -c "$TOP" \
		'make -s demo TEXT=.; echo "exit status $?"; exec cat'
	await 'Press Enter'
	terminal send-keys Enter
	await 'demo#'
	lacks "$(terminal capture-pane -p)" "$HELLO"
	terminal send-keys 'echo hello > /dev/lcd204' Enter
	await "$HELLO"
	terminal send-keys exit Enter
	await 'exit status 0'
}

check 'demo: the tour draws the model and saves it' tour
check 'demo: TEXT is shown as it is' own_text
check 'demo: the model is redrawn as one types' live_shell
