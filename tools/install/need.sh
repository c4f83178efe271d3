# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Debian packages, for the installer and the tests. A caller may set AS_ROOT to a
# command that gains root, and APT_LOG to a file for apt's output.

AS_ROOT=() APT_LOG=''

apt_get()
(
	[ -z "$APT_LOG" ] || { mkdir -p "${APT_LOG%/*}" && exec >>"$APT_LOG" 2>&1; }
	"${AS_ROOT[@]}" env DEBIAN_FRONTEND=noninteractive apt-get "$@"
)

apt_update()
{
	# One unreachable third-party source fails the update, yet not the install.
	[ -n "${apt_updated:-}" ] || apt_get -qq update || true
	apt_updated=1
}

# apt_install PACKAGE...
apt_install()
{
	if [ -n "${DESTDIR:-}" ] || ! command -v apt-get >/dev/null ||
		[ "$("${AS_ROOT[@]}" id -u)" != 0 ]; then
		die "install these packages first, or your system's equivalents: $*" \
			${APT_LOG:+'(and then, without apt, set LCD204_NO_INSTALL=1)'}
	fi
	apt_update
	say "Installing $*"
	apt_get install -y --no-install-recommends -o DPkg::Lock::Timeout=600 "$@" ||
		die "apt-get could not install $*${APT_LOG:+: $(tail -n 5 "$APT_LOG")}"
}

installed()
{
	[ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

# need [COMMAND:|/FILE:]PACKAGE...: install the packages that are missing. One that
# is known by its command or file may have come from anywhere.
need()
{
	local item missing=()

	for item; do
		case $item in
		/*:*) [ -e "${item%:*}" ] ;;
		*:*) command -v "${item%:*}" >/dev/null ;;
		*) [ -n "${LCD204_NO_INSTALL:-}" ] || installed "$item" ;;
		esac || missing+=("${item#*:}")
	done
	[ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}
