// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for time, input and signals, in commands that must tidy up before they end. */
#define _GNU_SOURCE
#include <poll.h>
#include <time.h>

#include "ctl.h"
#include "wait.h"

static const int signals[] = { SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM };

/* The caught signals are blocked, except during a wait. */
static sigset_t caught, usual_mask;
static siginfo_t ending;

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int wait_left(long long deadline)
{
	return min(max(deadline - now_ms(), 0), INT_MAX);
}

static void note_signal(int signal, siginfo_t *info, void *context)
{
	if (signal != SIGCHLD)
		ending = *info;
}

void wait_catch_signals(void)
{
	struct sigaction action = { .sa_sigaction = note_signal, .sa_flags = SA_SIGINFO }, old;

	sigprocmask(SIG_BLOCK, NULL, &usual_mask);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		/* A signal that the caller has us ignore, as nohup does, stays ignored. */
		sigaction(signals[i], NULL, &old);
		if (old.sa_handler == SIG_IGN && signals[i] != SIGCHLD)
			continue;
		sigaddset(&caught, signals[i]);
		sigdelset(&usual_mask, signals[i]);
		sigprocmask(SIG_BLOCK, &caught, NULL);
		sigaction(signals[i], &action, NULL);
	}
}

void wait_release_signals(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (sigismember(&caught, signals[i]))
			signal(signals[i], SIG_DFL);
	sigprocmask(SIG_UNBLOCK, &caught, NULL);
}

int wait_for(long long deadline, int fd, siginfo_t *info)
{
	int ms = wait_left(deadline);
	struct timespec time = { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000L };
	struct pollfd input = { .fd = fd, .events = POLLIN };

	ending.si_signo = 0;
	/* Input that is ready keeps ppoll() from delivering a signal, hence the second call. */
	if (ppoll(&input, 1, &time, &usual_mask) > 0)
		ppoll(NULL, 0, &(struct timespec){}, &usual_mask);
	if (info)
		*info = ending;
	return ending.si_signo;
}

void wait_die(int signal)
{
	wait_release_signals();
	raise(signal);
	_exit(128 + signal);
}
