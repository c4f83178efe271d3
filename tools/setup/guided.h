/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef GUIDED_H
#define GUIDED_H

#include "plan/plan.h"

/* Have the guide ask, and turn @request into the one that saves its answer. Exits if it is left. */
void run_guide(struct request *request, const char *self, const char *data);

#endif
