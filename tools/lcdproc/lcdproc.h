/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A driver for LCDproc's server, LCDd, which looks its functions up by name.
 *
 * Each is passed the server's record of the driver. That record's layout differs between
 * servers that give the same API version, so it is never looked into, and one LCDd drives
 * one display. Columns and rows count from 1.
 */
#ifndef LCDPROC_H
#define LCDPROC_H

#define EXPORTED	__attribute__((visibility("default")))

extern int columns, rows;

/* Set a cell of the next frame to a character, if there is such a cell. */
void put(int x, int y, unsigned int ch);

#endif
