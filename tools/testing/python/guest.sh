# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Source this after qemu.sh.

# guest_python: put Debian's python3 in $ROOT, with the package and this folder's modules.
guest_python()
{
	local python debian

	need python3
	python=$(basename "$(realpath /usr/bin/python3)")
	debian=$(guest_packages "$python-minimal" "lib$python-"{minimal,stdlib} libc6 libexpat1 zlib1g)
	find "$debian" -regex '.*-linux-gnu[a-z]*/\(ld-linux.*\|lib\(c\|m\|z\|expat\)\)\.so\.[0-9]' \
		-exec cp -t "$ROOT/lib" {} +
	install -D "$debian/usr/bin/$python" "$ROOT/usr/bin/python3"
	(cd "$debian" && cp -r --parents "usr/lib/$python" "$ROOT")
	make -s -C "$TOP/tools/python" DESTDIR="$ROOT" install
	cp "$LIB"/../python/{model.py,programs.py,screens.txt} "$ROOT/usr/lib/python3/dist-packages"
}
