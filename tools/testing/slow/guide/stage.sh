#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcd204ctl guide with every module that the model has, and with wrong answers; and the
# doctor with every swap of two data lines.
exec "$(dirname "$0")/../../guide/stage.sh" swaps modules talk
