# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Unpack Debian packages of any suite and architecture into the cache. This
# needs no root and leaves the machine's own apt state alone. Source it after
# common.sh.

# Print the configured mirrors of Debian, as "URI SUITE".
debian_mirrors()
{
	# shellcheck disable=SC2016 # apt expands these
	apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' \
		'Created-By: Packages' | grep -E '/debian(-security)?/? ' | sort -u
}

# debian_use ARCH [SUITE]: point debian_apt at the machine's own suites, or at
# SUITE on the machine's mirror.
debian_use()
{
	local arch=$1 suite=${2:-} dir keys=/usr/share/keyrings/debian-archive-keyring.gpg

	command -v apt-get >/dev/null ||
		die "there is no apt here to get the kernel source and guest programs with." \
			"Set KSRC to a kernel tree and BUSYBOX to a static busybox for the guest."
	dir=$CACHE/apt/${suite:-host}-$arch
	APT_OPTIONS=(-o "Dir::State::Lists=$dir/lists" -o "Dir::Cache=$dir/cache"
		-o "Dir::State::status=$dir/status" -o "Dir::Etc::SourceList=$dir/sources.list"
		-o Dir::Etc::SourceParts=/dev/null -o "APT::Architecture=$arch"
		-o "APT::Architectures=$arch" -o Acquire::Languages=none -o Acquire::Retries=3
		-o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
	[ -z "$(find "$dir/updated" -mmin -600 2>/dev/null)" ] || return 0

	mkdir -p "$dir/lists/partial" "$dir/cache/archives/partial"
	: >"$dir/status"
	debian_mirrors | awk -v suite="$suite" -v keys="$keys" '
		suite == "" { print "deb [signed-by=" keys "]", $1, $2, "main" }
		suite != "" && $1 !~ /security/ && !done++ {
			print "deb [signed-by=" keys "]", $1, suite, "main"
		}' >"$dir/sources.list"
	[ -s "$dir/sources.list" ] ||
		die "apt's configuration names no Debian mirror." \
			"Set KSRC to a kernel tree and BUSYBOX to a static busybox for the guest."
	debian_apt apt-get update >"$dir/log" 2>&1 ||
		die "cannot read the package lists of ${suite:-Debian}: $(tail -n 3 "$dir/log")"
	touch "$dir/updated"
}

# debian_apt apt-get|apt-cache ARGUMENT...
debian_apt()
{
	"$1" "${APT_OPTIONS[@]}" "${@:2}"
}

# debian_unpack DIRECTORY PACKAGE...
debian_unpack()
{
	local dest=$1 debs deb

	shift
	debs=$(mktemp -d "$CACHE/debs.XXXXXX")
	say "Downloading $*"
	if ! (cd "$debs" && debian_apt apt-get -qq download "$@" >&2); then
		rm -rf "$debs"
		die "cannot download $*"
	fi
	mkdir -p "$dest"
	for deb in "$debs"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dest"
	done
	rm -rf "$debs"
}
