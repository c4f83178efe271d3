#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Remake the driver's character tables and the specimen sheet from font/.
# This needs make, a C compiler, and the packages libpng-dev and unicode-data.
set -euo pipefail
cd "$(dirname "$0")"

# The specimen's program compiles the driver's tables, so they are copied first.
make -s ../../build/font/charset_tables.h
cp ../../build/font/charset_tables.h ../../driver/font/
make -s ../../build/font/specimen.png
cp ../../build/font/specimen.png ../../docs/images/
