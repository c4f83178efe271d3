#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: headers.sh 6.1|6.12
exec "$(dirname "$0")/../../../demo/machine/packaged.sh" headers "$@"
