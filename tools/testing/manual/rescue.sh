# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest, which is an initramfs that was booted with the word from troubleshooting.md.

. /lib/check.sh

check 'troubleshooting.md: the boot word keeps the driver out' \
	refuses 'Operation not permitted' insmod /modules/lcd204.ko
