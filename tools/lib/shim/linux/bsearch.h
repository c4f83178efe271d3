/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_LINUX_BSEARCH_H
#define SHIM_LINUX_BSEARCH_H

#include <stdlib.h>

#define __inline_bsearch	bsearch

#endif
