// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for time, input and signals, in commands that must tidy up before they end. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "ctl.h"
#include "wait.h"

static int signals = -1;
static sigset_t caught;

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void wait_catch_signals(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action;

	/* A signal that the caller has us ignore, as nohup does, stays ignored. */
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		if (!sigaction(endings[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&caught, endings[i]);
	signal(SIGCHLD, SIG_DFL);
	sigaddset(&caught, SIGCHLD);
	sigprocmask(SIG_BLOCK, &caught, NULL);
	signals = signalfd(-1, &caught, SFD_CLOEXEC);
	if (signals < 0)
		fail(STATUS_OTHER, "cannot catch signals: %s", strerror(errno));
}

int wait_for(long long deadline, int fd, struct signalfd_siginfo *info)
{
	struct pollfd inputs[] = { { signals, POLLIN, 0 }, { fd, POLLIN, 0 } };
	struct signalfd_siginfo got;

	poll(inputs, ARRAY_SIZE(inputs), min(max(deadline - now_ms(), 0), INT_MAX));
	if (!inputs[0].revents || read(signals, &got, sizeof(got)) < 0 || got.ssi_signo == SIGCHLD)
		return 0;
	if (info)
		*info = got;
	return got.ssi_signo;
}

void wait_die(int signal)
{
	raise(signal);
	sigprocmask(SIG_UNBLOCK, &caught, NULL);
	_exit(128 + signal);
}
