/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for time, input and signals, in commands that must tidy up before they end. */
#ifndef WAIT_H
#define WAIT_H

#include <limits.h>
#include <signal.h>
#include <stdnoreturn.h>

#define NEVER	LLONG_MAX

/* Returns the time in milliseconds, on a clock that is never set. */
long long now_ms(void);

/* Returns the time until @deadline, as poll() takes it. */
int wait_left(long long deadline);

/* From now on, SIGCHLD and the signals that ask a program to end only end a wait. */
void wait_catch_signals(void);
void wait_release_signals(void);

/*
 * Wait until @deadline, input at @fd (which may be -1), or a signal. Returns that signal if it
 * asks the program to end, or else 0. If @info is not NULL, it is set to tell more of it.
 */
int wait_for(long long deadline, int fd, siginfo_t *info);

/* End the program as @signal would have, had it not been caught. */
noreturn void wait_die(int signal);

#endif
