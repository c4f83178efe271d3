/* SPDX-License-Identifier: GPL-2.0-only */
/* There is nothing to export in user space: host.sh defines the macro away. */
