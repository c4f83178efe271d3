#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Python package: its linters, and its tests under lcd204ctl preview. slow/python has the rest.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"

need flake8 mypy
build_lcd204ctl
export PATH=$HOST_BIN:/usr/bin:$PATH PYTHONPATH=$TOP/tools/python PYTHONPYCACHEPREFIX=$BUILD/pycache
cd "$TOP"

tables_are_current()
{
	tools/python/generate.py | diff tools/python/lcd204/_tables.py -
}

check flake8 flake8 --jobs 1
check 'mypy --strict' mypy --strict --python-version 3.9 --cache-dir "$BUILD/mypy" -p lcd204
check "the package's tables are the driver's and lcd204ctl's" tables_are_current
check "the package has the driver's version" \
	grep -Fx "version = $(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)" tools/python/pyproject.toml
check_pytest "$HERE"
