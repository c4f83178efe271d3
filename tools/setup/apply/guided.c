// SPDX-License-Identifier: GPL-2.0-only
/* --guided: "lcd204ctl guide" asks which display this is. What can be refused is refused first. */
#include "apply.h"

static const char *quoted(const char *text)
{
	return format("'%s'", replaced(text, "'", "'\\''"));
}

static const char *find_lcd204ctl(const char *self)
{
	const char *path = getenv("LCD204CTL");

	if (!path || !*path)
		path = format("%s/../bin/lcd204ctl", folder_of(self));
	return access(path, X_OK) ? "lcd204ctl" : path;
}

/* The guide offers these pins, and has that command judge a place before it writes there. */
static void instruct_guide(const struct system *sys, const struct request *request,
			   const char *self)
{
	const char *pins = only_words(default_pins(sys, ""), "pin_*");

	if (is_pi(sys->board))
		pins = format("gpio_chip=%s,%s", sys->model.chip, pins);
	if (*pins)
		setenv("LCD204_GUIDE_PINS", pins, 1);
	setenv("LCD204_GUIDE_CHECK",
	       format("%s --check --board %s %s", quoted(self), quoted(request->board),
		      *request->display ?
			      format("--display %s --replace", quoted(request->display)) :
			      "--add"),
	       1);
}

/* Returns the arguments that follow the guide's command. */
static struct list check_first(const struct system *sys, const struct request *request)
{
	struct plan plan = { .sys = sys, .request = request };
	const struct display *display = NULL;

	plan_from_present(&plan);
	check_writable(&(struct step){ .verb = STEP_WRITE, .file = sys->conf });
	check_writable(&(struct step){ .verb = STEP_WRITE, .file = sys->rule });
	if (*request->display)
		display = choose_display(&plan.old, request->display);
	else if (plan.old.good_count == MAX_DISPLAYS)
		refuse("there can be %d displays at most", MAX_DISPLAYS);
	if (display && display->fault)
		refuse("line %zu of %s is refused, so mend or delete that first: %s", display->line,
		       sys->conf->path, display->fault);
	if (!load_driver())
		refuse("the module cannot be loaded. After an upgrade, reboot first. %s",
		       "With Secure Boot, enrol DKMS's key first.");
	return split(!display ? "guide" : format("-d\n%s\nguide\n%s", display->device,
		     numbered(sys->buses, for_start(sys, display->words))), "\n");
}

/* Ctrl-C is for the guide. A signal that is ignored would be ignored there too. */
static void outlive_guide(int number)
{
}

void run_guide(struct request *request, const char *self, const char *data)
{
	const struct system *sys = read_system("", request->board, data, READ_ALL);
	struct list arguments = check_first(sys, request), command = {};
	bool header_is_off = is_pi(sys->board) && !numbers_of(sys->buses, "header").count;
	bool has_turned_on = header_is_off && turn_header_on();
	struct file answer = {};
	int status;

	/* Without this module the guide can still ask for pins. */
	RUN("modprobe", "i2c-dev");
	if (header_is_off && !has_turned_on)
		fprintf(stderr,
			"The header's I2C bus is off. For a backpack on it, stop here, end %s %s",
			sys->boot->file->path,
			"with the lines [all] and dtparam=i2c_arm=on, and reboot.\n");
	instruct_guide(sys, request, self);
	list_add(&command, find_lcd204ctl(self));
	list_extend(&command, arguments);
	list_add(&command, NULL);

	signal(SIGINT, outlive_guide);
	status = run_command(command.at, NULL, &answer);
	signal(SIGINT, SIG_DFL);
	if (status == NOT_FOUND)
		refuse("lcd204ctl, which asks the questions, is not installed");
	if (status && has_turned_on)
		fputs("The header's I2C bus was turned on for this, and stays on until a reboot.\n",
		      stderr);
	if (status)
		exit(status);
	request->words = trimmed(answer.text);
	request->action = *request->display ? ACTION_REPLACE : ACTION_ADD;
	/* If saving fails after all, the answers are not lost. */
	printf("Saving: %s\n", request->words);
}
