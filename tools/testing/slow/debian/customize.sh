#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: customize.sh before|after ROOT
#
# All that sets the guest apart from a stock Debian. image.sh runs it before and
# after the packages are installed.
set -euo pipefail
cd "$2"

if [ "$1" = before ]; then
	mkdir -p etc/initramfs-tools/conf.d usr/share/initramfs-tools/modules.d
	printf '%s\n' MODULES=list COMPRESS=lz4 RESUME=none >etc/initramfs-tools/conf.d/guest
	printf '%s\n' virtio_pci virtio_mmio virtio_blk ext4 >usr/share/initramfs-tools/modules.d/guest
	exit
fi

# As on Ubuntu, for the boots that change over to dracut.
mkdir -p etc/dracut.conf.d
printf '%s\n' hostonly=yes 'compress="lz4 -l"' do_strip=no do_hardlink=no >etc/dracut.conf.d/guest.conf

echo guest >etc/hostname
echo '127.0.0.1 localhost guest' >etc/hosts
cat >etc/fstab <<END
/dev/vda /             ext4 defaults                         0 0
share    /mnt          9p   trans=virtio,msize=512000        0 0
packages /srv/packages 9p   trans=virtio,msize=512000,ro     0 0
END
mkdir srv/packages
rm -f etc/apt/sources.list.d/*
echo 'deb [trusted=yes] file:/srv/packages ./' >etc/apt/sources.list

chroot . useradd --create-home --shell /bin/bash user
echo 'user ALL=(ALL) NOPASSWD: ALL' >etc/sudoers.d/user

cat >etc/systemd/system/tests.service <<END
[Unit]
After=multi-user.target
SuccessAction=poweroff
FailureAction=poweroff

[Service]
ExecStart=/mnt/main
END
mkdir etc/systemd/system/graphical.target.wants
ln -s ../tests.service etc/systemd/system/graphical.target.wants/
for unit in {serial-,}getty@.service {apt-daily{,-upgrade},dpkg-db-backup,e2scrub_all,fstrim}.timer; do
	ln -s /dev/null "etc/systemd/system/$unit"
done
