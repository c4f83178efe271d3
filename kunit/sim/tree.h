/* SPDX-License-Identifier: GPL-2.0-only */
/* Where Kbuild puts boards.dtso, if it defines HAVE_BOARDS_OVERLAY. */
extern const u8 __dtbo_boards_begin[], __dtbo_boards_end[];

#define SIM_TREE	__dtbo_boards_begin
#define SIM_TREE_SIZE	(__dtbo_boards_end - __dtbo_boards_begin)
