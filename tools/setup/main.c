// SPDX-License-Identifier: GPL-2.0-only
/* lcd204-setup keeps the user's displays in /etc/lcd204.conf, and has the system follow that. */
#include "apply/apply.h"

static const char usage[] =
	"usage: lcd204-setup --guided [--display NAME]     find out which display it is, by asking\n"
	"       lcd204-setup --add DESCRIPTION             such as addr=0x3f,size=16x2\n"
	"       lcd204-setup --set WORDS [--display NAME]  change those words; word= removes one\n"
	"       lcd204-setup --replace DESCRIPTION [--display NAME]\n"
	"       lcd204-setup --delete [--display NAME]\n"
	"       lcd204-setup --list\n"
	"       lcd204-setup --apply                       after an edit of " CONF "\n"
	"       lcd204-setup --start                       at each boot, where there is no udev\n"
	"       lcd204-setup [--enable] [--wiring 8bit|4bit|i2c] [--params WORDS] [--bus BUS]\n"
	"       lcd204-setup --boot-message TEXT | --shutdown-message TEXT\n"
	"       lcd204-setup --verify | --remove | --purge | --version\n"
	"\n"
	"--check prints the plan and changes nothing. --root DIRECTORY works on the system\n"
	"that is mounted there. --board names the board, in place of the one detected:\n";

/* These say which options an action takes, and what it does. */
enum { VALUE = 1, DISPLAY = 2, CHOICES = 4, ONLY_READS = 8, ONLY_RUNNING = 16 };

static const struct {
	const char *name;
	int traits;
	enum extent extent;
} actions[] = {
	[ACTION_CHOICES] = { "", DISPLAY | CHOICES, READ_ALL },
	[ACTION_ADD] = { "--add", VALUE, READ_ALL },
	[ACTION_SET] = { "--set", VALUE | DISPLAY, READ_ALL },
	[ACTION_REPLACE] = { "--replace", VALUE | DISPLAY, READ_ALL },
	[ACTION_DELETE] = { "--delete", DISPLAY, READ_ALL },
	[ACTION_LIST] = { "--list", ONLY_READS, READ_DISPLAYS },
	[ACTION_APPLY] = { "--apply", 0, READ_ALL },
	[ACTION_GUIDED] = { "--guided", DISPLAY | ONLY_RUNNING, READ_ALL },
	[ACTION_VERIFY] = { "--verify", CHOICES | ONLY_READS, READ_ALL },
	[ACTION_START] = { "--start", ONLY_RUNNING, READ_MESSAGES },
	[ACTION_REMOVE] = { "--remove", CHOICES, READ_FOR_REMOVAL },
	[ACTION_PURGE] = { "--purge", 0, READ_FOR_REMOVAL },
	[ACTION_BOOT_MESSAGE] = { "--boot-message", VALUE, READ_MESSAGES },
	[ACTION_SHUTDOWN_MESSAGE] = { "--shutdown-message", VALUE, READ_MESSAGES },
};

/* Returns where the option's value goes, or NULL if it has none. */
static const char **take_option(struct request *request, const char *name)
{
	const struct {
		const char *name, **value;
	} options[] = {
		{ "--display", &request->display }, { "--board", &request->board },
		{ "--root", &request->root }, { "--wiring", &request->wiring },
		{ "--params", &request->params }, { "--bus", &request->bus },
	};

	for (size_t i = 0; i < ARRAY_SIZE(options); i++)
		if (equal(name, options[i].name))
			return options[i].value;
	for (enum action action = ACTION_ADD; action < ARRAY_SIZE(actions); action++) {
		if (!equal(name, actions[action].name))
			continue;
		if (request->action)
			refuse("give %s in a command of its own", name);
		request->action = action;
		return actions[action].traits & VALUE ? &request->words : NULL;
	}
	if (is_one_of(name, "--enable|--check")) {
		*(equal(name, "--enable") ? &request->enable : &request->check) = true;
		return NULL;
	}
	if (equal(name, "--version")) {
		puts("lcd204-setup " VERSION);
		exit(0);
	}
	fprintf(is_one_of(name, "-h|--help") ? stdout : stderr, "%s%s\n", usage, board_choices);
	if (!is_one_of(name, "-h|--help"))
		refuse("unknown argument '%s'", name);
	exit(0);
}

static const char *hint(const char *variable, const char *fallback)
{
	return getenv(variable) && *getenv(variable) ? getenv(variable) : fallback;
}

static struct request read_request(char **arguments)
{
	struct request request = {
		.words = "", .display = "", .board = "", .root = "",
		.wiring = "", .params = "", .bus = "",
	};
	const char *name;
	int traits;

	while (*++arguments) {
		const char *attached = after(*arguments, "--") ? strchr(*arguments, '=') : NULL;
		const char **value;

		name = attached ? before(*arguments, "=") : *arguments;
		value = take_option(&request, name);
		if (value ? !attached && !arguments[1] : !!attached)
			refuse("%s %s", name, value ? "needs a value" : "takes no value");
		if (value)
			*value = attached ? attached + 1 : *++arguments;
	}
	name = actions[request.action].name;
	traits = actions[request.action].traits;
	if ((!(traits & CHOICES) && (*request.wiring || *request.params || *request.bus)) ||
	    (actions[request.action].extent == READ_MESSAGES && request.enable))
		refuse("give %s in a command of its own", name);
	if (*request.display && !(traits & DISPLAY))
		refuse("--display goes with --set, --replace, --delete, --guided or --enable. %s",
		       "A new display is named with name=NAME.");
	if (traits & ONLY_RUNNING && (*request.root || request.check))
		refuse("%s is for the running system, so it cannot go with --root or --check",
		       name);
	request.board_hint = hint("BOARD_HINT", "--board NAME");
	request.bus_hint = hint("BUS_HINT", request.action ? "bus=NUMBER" : "--bus NUMBER");
	request.enable_hint = hint("ENABLE_HINT", "--enable");
	return request;
}

static const char *real_root(const char *given)
{
	char *real = allocate(PATH_MAX);

	/* With the "/." a file that is no folder is refused too. */
	if (*given && (!realpath(given, real) || access(format("%s/.", real), F_OK)))
		refuse("cannot use --root %s: %s", given, strerror(errno));
	return equal(real, "/") ? "" : real;
}

/* A tree that is staged, or mounted elsewhere, has its overlays beside its programs. */
static const char *own_path(const char *called)
{
	char *path = allocate(PATH_MAX);

	if (readlink("/proc/self/exe", path, PATH_MAX - 1) > 0 ||
	    (strchr(called, '/') && realpath(called, path)))
		return path;
	return PREFIX "/sbin/lcd204-setup";
}

int main(int argc, char **argv)
{
	struct request request = read_request(argv);
	const char *root = real_root(request.root), *self = own_path(argv[0]);
	const char *data = format("%s/share/lcd204", folder_of(folder_of(self)));
	bool writes = !request.check && !(actions[request.action].traits & ONLY_READS);
	const struct system *sys;
	int status;

	if (writes && !*root && geteuid())
		refuse("run this as root, with sudo");
	umask(022);
	widen_path();
	if (request.action == ACTION_START)
		return start_all();
	if (request.action == ACTION_GUIDED)
		run_guide(&request, self, data);
	if (writes)
		lock_system(root);

	sys = read_system(root, request.board, data, actions[request.action].extent);
	status = carry_out(make_plan(sys, &request));
	if ((fflush(stdout) || ferror(stdout)) && !writes)
		refuse("cannot print: %s", strerror(errno));
	return status;
}
