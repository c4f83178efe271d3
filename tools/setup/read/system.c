// SPDX-License-Identifier: GPL-2.0-only
/* Making the snapshot. */
#include "read.h"
#include "root.h"

#define UENV		"/boot/uEnv.txt"
#define EXTLINUX	"/boot/extlinux/extlinux.conf"
/* Volumio's updates replace config.txt, which includes this file for the owner's lines. */
#define USER_CONFIG	"userconfig.txt"

#define PI_OVERLAYS	"lcd204.dtbo lcd204-i2c.dtbo lcd204-pi5.dtbo lcd204-pi5-mainline.dtbo"
#define BONE_OVERLAYS	"BB-LCD204-00A0.dtbo BB-LCD204-4BIT-00A0.dtbo BB-LCD204-I2C2-00A0.dtbo"

static const char *const boot_paths[] = {
	"/boot/firmware/config.txt", "/boot/firmware/" USER_CONFIG,
	"/boot/config.txt", "/boot/" USER_CONFIG, UENV, DEBIAN_CONFIG,
};

const char *text_of(const struct file *file)
{
	if (file->text && strlen(file->text) != file->size)
		refuse("%s is not plain text (was it saved as UTF-16?), so it is left alone",
		       file->path);
	return file->text ?: "";
}

struct list displays_in_rule(const struct file *rule)
{
	struct list runs = each_after(split(text_of(rule), "\r\n"), "RUN+=\"" START_COMMAND " '");

	runs.count = min_t(size_t, runs.count, 2 * MAX_DISPLAYS);
	for (size_t i = 0; i < runs.count; i++)
		runs.at[i] = replaced(replaced(before(runs.at[i], "'"), "%%", "%"), "$$", "$");
	return runs;
}

static void files_add(struct files *files, const struct file *file)
{
	files->at = grown(files->at, files->count, sizeof(*files->at));
	files->at[files->count++] = file;
}

static void note_leftover(struct system *sys, const char *path)
{
	const struct file *new = root_file(format("%s" NEW_SUFFIX, path));

	if (new->text)
		files_add(&sys->leftovers, new);
}

/* Read a file that is all ours. A write replaces a link of that name. */
static const struct file *our_file(struct system *sys, const char *path)
{
	note_leftover(sys, path);
	return root_file(path);
}

/* Read a file that the owner edits too. A write goes where a link of that name leads. */
static const struct file *shared_file(struct system *sys, const char *path)
{
	struct file *file = root_file(path);

	file->real = format("%s%s", sys->root, root_real(path));
	note_leftover(sys, root_real(path));
	return file;
}

/* Two names may lead to one file, which is then read once. */
static const struct boot_file *boot_file_at(struct system *sys, const char *path)
{
	const char *real = format("%s%s", sys->root, root_real(path));
	struct boot_file *boot = sys->boot_files;

	for (; boot->file; boot++)
		if (equal(boot->file->real, real))
			return boot;
	boot->file = shared_file(sys, path);
	boot->backup = our_file(sys, format("%s.lcd204-backup", root_real(path)));
	read_block(boot, root_is_folder("/boot/dietpi"));
	return boot;
}

static const char *pi_config(void)
{
	/* Where there are both, /boot/config.txt is only a note that points to the other. */
	return root_exists("/boot/config.txt") && !root_is_folder("/boot/firmware") ?
	       "/boot/config.txt" : "/boot/firmware/config.txt";
}

/* Returns the file that a Raspberry Pi's block belongs in. */
static const struct boot_file *pi_boot_file(struct system *sys)
{
	const struct boot_file *config = boot_file_at(sys, pi_config());

	return always_includes(config->rest, USER_CONFIG) ?
	       boot_file_at(sys, format("%s/" USER_CONFIG, folder_of(pi_config()))) : config;
}

static bool boots_mainline(const char *config)
{
	return strstr(config, DEBIAN_CONFIG) || list_has(settings_in(config), "upstream_kernel=1");
}

/* An image that is being built has no device tree, but may have been set up before. */
static enum board board_of_block(struct system *sys)
{
	const struct boot_file *config = boot_file_at(sys, pi_config());
	const char *block = joined((config->has_block ? config : pi_boot_file(sys))->block, "\n");
	bool only_pi5 = !strstr(block, "[pi4]");

	if (strstr(block, "lcd204-pi5-mainline") && (only_pi5 || !boots_mainline(config->rest)))
		return BOARD_PI5_MAINLINE;
	if (strstr(block, "lcd204-pi5") && only_pi5)
		return BOARD_PI5;
	if (strstr(block, "dtoverlay=lcd204") || strstr(block, HEADER_ON))
		return BOARD_PI;
	return boot_file_at(sys, UENV)->block.count ? BOARD_BONE : BOARD_NONE;
}

static const char *against_overlays(const struct system *sys)
{
	if (!sys->board)
		return "there is no overlay for this board";
	if (!sys->missing_boot)
		return is_pi(sys->board) && root_exists("/etc/armbian-release") ?
		       "Armbian deletes lcd204's overlays at each kernel upgrade" : NULL;
	if (root_exists(EXTLINUX))
		return "this system boots through extlinux.conf";
	if (root_exists("/etc/fedora-release") || root_exists("/boot/efi/config.txt"))
		return "this system boots through UEFI";
	return NULL;
}

static void read_copies(struct system *sys, struct list places, const char *overlays)
{
	struct list names = split(overlays, " ");

	for (size_t i = 0; i < names.count; i++) {
		struct file *original = host_file(format("%s/overlays/%s", sys->data, names.at[i]));

		for (size_t j = 0; j < places.count; j++) {
			files_add(&sys->originals, original);
			files_add(&sys->copies,
				  our_file(sys, format("%s%s", places.at[j], names.at[i])));
		}
	}
}

static void read_pi(struct system *sys)
{
	const char *config = boot_file_at(sys, pi_config())->rest;
	struct list settings = pi_settings(sys, pi_config());
	struct list places = firmware_places(sys, pi_config(), settings);

	sys->boot = pi_boot_file(sys);
	if (strstr(config, DEBIAN_CONFIG))
		sys->debian_boot = boot_file_at(sys, DEBIAN_CONFIG);
	sys->boots_mainline = boots_mainline(config);
	sys->own_settings = seen_by(settings, sys->model.filters);
	sys->own_lines = list_where(sys->own_settings, loads_overlay);
	if (root_is_folder("/etc/flash-kernel"))
		list_add(&places, FLASH_KERNEL_OVERLAYS);
	read_copies(sys, places, PI_OVERLAYS);
}

static void read_bone(struct system *sys)
{
	struct list lines = settings_in(sys->missing_boot ? text_of(root_file(EXTLINUX)) : "");

	sys->boot = boot_file_at(sys, UENV);
	sys->own_settings = settings_in(sys->boot->rest);
	sys->own_lines = list_where(sys->own_settings, loads_overlay);
	for (size_t i = 0; i < lines.count; i++)
		if (after(lines.at[i], "fdtoverlays") && strstr(lines.at[i], "BB-LCD204-"))
			list_add(&sys->own_lines, lines.at[i]);
	read_copies(sys, split(BONE_FOLDER, " "), BONE_OVERLAYS);
	for (int i = 0; i < BONE_SLOTS; i++)
		sys->customs[i] = our_file(sys, format(BONE_FOLDER "BB-LCD204-CUSTOM%.0d-00A0.dtbo",
						       i ? i + 1 : 0));
}

static void find_overlay_folders(const char *folder, int depth, struct list *places)
{
	struct list names = root_folders(folder);

	for (size_t i = 0; i < names.count; i++) {
		const char *path = format("%s/%s", folder, names.at[i]);

		if (equal(names.at[i], "overlays"))
			list_add_once(places, format("%s/", path));
		else if (depth > 1 && !equal(names.at[i], "lost+found"))
			find_overlay_folders(path, depth - 1, places);
	}
}

/* Kernel updates move and copy the overlays, and config.txt may have changed. */
static void read_all_copies(struct system *sys)
{
	struct list places = firmware_places(sys, pi_config(), pi_settings(sys, pi_config()));
	struct list names = split(PI_OVERLAYS, " "), firmware = root_names(BONE_FOLDER);

	list_add(&places, FLASH_KERNEL_OVERLAYS);
	find_overlay_folders("/boot", 3, &places);
	for (size_t i = 0; i < places.count * names.count; i++) {
		const char *path = format("%s%s", places.at[i / names.count],
					  names.at[i % names.count]);

		files_add(&sys->all_copies, our_file(sys, path));
		files_add(&sys->all_copies, root_file(format("%s.bak", path)));
	}
	for (size_t i = 0; i < firmware.count; i++)
		if (is_one_of(before(firmware.at[i], "00A0.dtbo"),
			      "BB-LCD204-|BB-LCD204-4BIT-|BB-LCD204-I2C2-|BB-LCD204-CUSTOM*") &&
		    is_one_of(strstr(firmware.at[i], "00A0") ?: "",
			      "00A0.dtbo|00A0.dtbo" NEW_SUFFIX))
			files_add(&sys->all_copies,
				  root_file(format(BONE_FOLDER "%s", firmware.at[i])));
}

static void read_boot(struct system *sys)
{
	for (size_t i = 0; i < ARRAY_SIZE(boot_paths); i++)
		boot_file_at(sys, boot_paths[i]);
	if (is_pi(sys->board))
		read_pi(sys);
	else if (sys->board == BOARD_BONE)
		read_bone(sys);
	sys->has_boot_folder = root_is_folder("/boot");
	sys->boot_folder_is_empty = sys->missing_boot && sys->has_boot_folder &&
		!root_names(root_is_folder("/boot/firmware") ? "/boot/firmware" : "/boot").count;
}

static void read_clients(struct system *sys)
{
	struct list names = root_names(I2C_DEVICES);
	struct client *client = allocate((names.count + 1) * sizeof(*client));

	sys->clients = client;
	for (size_t i = 0; i < names.count; i++) {
		const char *folder = format(I2C_DEVICES "/%s", names.at[i]), *label;

		if (!is_number(before(names.at[i], "-")))
			continue;
		label = trimmed(root_file(format("%s/name", folder))->text ?: "");
		*client++ = (struct client){
			.id = names.at[i],
			.label = label,
			.is_ours = ends_with(root_real(format("%s/driver", folder)), "/lcd204") ||
				   is_one_of(label, "lcd204*|st7066u*|ks0073*|ws0010*"),
			.has_node = root_exists(format("%s/of_node", folder)),
		};
	}
}

static void read_running(struct running *running)
{
	struct list devices = root_names(MISC_DEVICES), others;
	struct list folders = split("/usr/bin /bin /usr/sbin /sbin", " ");
	const struct file *parameter = root_file(PARAMETERS "/display");

	running->is_loaded = root_is_folder("/sys/module/lcd204");
	running->has_parameter = parameter->text;
	running->described = split(text_of(parameter), "\n");
	running->record = root_file(STARTED);
	others = list_without(running->described, split(text_of(running->record), "\n"));
	running->started = list_without(running->described, others);
	for (size_t i = 0; i < devices.count; i++)
		if (after(devices.at[i], "lcd204") &&
		    root_exists(format(MISC_DEVICES "/%s/device/of_node", devices.at[i])))
			list_add(&running->nodes, devices.at[i]);
	for (size_t i = 0; i < folders.count; i++)
		running->has_udev |= root_exists(format("%s/udevadm", folders.at[i]));
}

struct system *read_system(const char *root, const char *board, const char *data,
			   enum extent extent)
{
	struct system *sys = allocate(sizeof(*sys));
	const char *boot;
	bool sees_boot;

	root_use(root);
	sys->root = root;
	sys->data = data;
	if (extent != READ_DISPLAYS) {
		sys->boot_message = our_file(sys, BOOT_MESSAGE);
		sys->shutdown_message = our_file(sys, SHUTDOWN_MESSAGE);
		sys->initramfs_due = our_file(sys, INITRAMFS_DUE);
		if (!*root)
			read_running(&sys->running);
	}
	if (extent == READ_MESSAGES)
		return sys;

	sys->conf = shared_file(sys, CONF);
	sys->rule = our_file(sys, RULE);
	sys->released_rule = our_file(sys, RELEASED_RULE);
	sys->released_options = our_file(sys, RELEASED_OPTIONS);
	sys->parameters = split(text_of(host_file(format("%s/overlays/parameters", data))), "\n");
	sys->has_i2c_folder = root_is_folder(I2C_DEVICES);
	sys->buses = read_buses();
	read_clients(sys);

	sys->boot_files = allocate((ARRAY_SIZE(boot_paths) + 1) * sizeof(*sys->boot_files));
	/* On a PC, any user may list and verify the displays though only root may see /boot. */
	sees_boot = *root || root_is_open("/boot");
	if (!read_board(sys, board) && sees_boot)
		sys->board = board_of_block(sys);
	settle_model(sys);
	boot = sys->board == BOARD_BONE ? UENV : pi_config();
	if (sys->board && !root_exists(boot))
		sys->missing_boot = format("%s%s", root, boot);
	sys->against_overlays = against_overlays(sys);
	/* Versions 1.0 and 1.1 kept their displays in the boot files alone. */
	if ((extent != READ_DISPLAYS || !sys->conf->text) && (sys->board || sees_boot))
		read_boot(sys);
	if (extent == READ_FOR_REMOVAL)
		read_all_copies(sys);
	return sys;
}
