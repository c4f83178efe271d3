# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The module's boot_message, and the initramfs that brings it up early.
# shellcheck disable=SC2034,SC2154 # the variables are lcd204-setup's

MESSAGE_OPTIONS=/etc/modprobe.d/lcd204-message.conf

# message_option TEXT: print the line of modprobe.d that gives the module TEXT.
message_option()
{
	# The file has no way to write a line feed. ESC E starts a row too.
	local text=${1//$'\n'/$'\e'E}

	[[ $1 != *\"* ]] || die 'the kernel takes no " in a module parameter; ” will do'
	# With a longer one, the module would not load.
	((${#text} <= 256)) || die "the boot message has ${#text} bytes, and may have 256"
	[ -z "$text" ] || say "options lcd204 boot_message=\"${text//\\/\\\\}\""
}

update_initramfs()
{
	[ -n "$root" ] || "$here/initramfs.sh"
}
