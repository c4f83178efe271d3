// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one place where files are written. Each new file is first written in full beside the old
 * one, so a full disk changes nothing. Only then do they change places, one at a time and each
 * on the disk before the next. That too can be undone.
 */
#include "apply.h"

/* These are the folders that this run has made, the outermost first. */
static struct list made_folders;

static int open_folder(const char *path)
{
	return open(*path ? path : "/", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
}

static void lock_folder(const char *path, bool may_lack)
{
	int fd = open_folder(path);

	if (fd < 0 && may_lack && (errno == ENOENT || errno == ENOTDIR))
		return;
	if (fd >= 0 && !flock(fd, LOCK_EX | LOCK_NB))
		return;
	if (fd >= 0 && errno == EWOULDBLOCK) {
		fputs("Waiting for another lcd204-setup to finish.\n", stderr);
		if (!flock(fd, LOCK_EX))
			return;
	}
	refuse("cannot lock %s: %s", path, strerror(errno));
}

/* Two runs at once would each miss what the other adds. The locks last until this one ends. */
void lock_system(const char *root)
{
	/* A root may have no /etc yet, and a run in a chroot knows only that folder. */
	if (*root)
		lock_folder(root, false);
	lock_folder(format("%s/etc", root), *root);
}

static const char *path_of(const struct step *step)
{
	return step->verb == STEP_WRITE ? step->file->real : step->file->place;
}

void check_writable(const struct step *step)
{
	const char *folder = folder_of(path_of(step));
	int failed = step->file->text && access(path_of(step), W_OK);

	while (!failed && (failed = access(format("%s/", folder), W_OK)) && errno == ENOENT &&
	       *folder) {
		folder = folder_of(folder);
		failed = 0;
	}
	if (failed)
		refuse("cannot write %s (%s), so nothing has been changed.%s", step->file->path,
		       strerror(errno), errno == EROFS ? " Is its file system read-only?" : "");
}

/* This keeps errno, which says why something else has failed. */
static bool closed(int fd, bool is_done)
{
	int error = errno;

	if (fd >= 0 && close(fd) && is_done)
		return false;
	errno = error;
	return is_done;
}

static bool sync_folder_of(const char *path)
{
	int fd = open_folder(folder_of(path));

	/* Some file systems cannot do this for a folder, and say so. */
	return closed(fd, fd >= 0 && (!fsync(fd) || errno == EINVAL));
}

static bool make_folder(const char *path)
{
	if (mkdir(path, 0755) &&
	    !(errno == ENOENT && make_folder(folder_of(path)) && !mkdir(path, 0755)))
		return false;
	list_add(&made_folders, path);
	return sync_folder_of(path);
}

static bool write_all(int fd, const char *text, size_t size)
{
	for (ssize_t count; size; text += count, size -= count) {
		count = write(fd, text, size);
		if (count <= 0)
			return false;
	}
	return true;
}

/* FAT gives every file the same owner and mode, and refuses to set them. */
static bool keep_status(int fd, const struct stat *old)
{
	struct stat new;

	if (fstat(fd, &new))
		return false;
	/* Only root can give a file away, and an image may be built without root. */
	if ((new.st_uid != old->st_uid || new.st_gid != old->st_gid) &&
	    fchown(fd, old->st_uid, old->st_gid) && (errno != EPERM || !geteuid()))
		return false;
	return new.st_mode == old->st_mode || !fchmod(fd, old->st_mode & 07777);
}

static const char *new_name(const char *path)
{
	return format("%s" NEW_SUFFIX, path);
}

/* Write the file that is to take the place of @path, with the owner and mode of @like. */
static bool write_beside(const char *path, const char *text, size_t size, const struct file *like)
{
	const int flags = O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC;
	int fd;

	if (unlink(new_name(path)) && errno != ENOENT)
		return false;
	fd = open(new_name(path), flags, 0644);
	if (fd < 0 && errno == ENOENT && make_folder(folder_of(path)))
		fd = open(new_name(path), flags, 0644);
	return closed(fd, fd >= 0 && (!like->text || keep_status(fd, &like->status)) &&
			  write_all(fd, text, size) && !fsync(fd));
}

/*
 * FAT has no journal. It frees the old file's clusters when the file is closed, and points the
 * name at the new ones when the new file is synced. So the old one is kept open until then.
 */
static bool put_in_place(const char *path)
{
	int old = open(path, O_RDONLY | O_NOFOLLOW | O_CLOEXEC), new = -1;
	bool is_done = false;

	if (old >= 0 || errno == ENOENT || errno == ELOOP)
		new = open(new_name(path), O_RDONLY | O_CLOEXEC);
	if (new >= 0)
		is_done = !rename(new_name(path), path) && sync_folder_of(path) && !fsync(new);
	return closed(old, closed(new, is_done));
}

static bool take_away(const char *path)
{
	return unlink(path) ? errno == ENOENT : sync_folder_of(path);
}

/* An editor or an update may have been at the file since it was read. */
static bool is_as_read(const struct file *file)
{
	const struct stat *then = &file->status;
	struct stat now;

	if (stat(file->real, &now))
		return !file->text && errno == ENOENT;
	errno = ESTALE;
	return file->text && now.st_size == then->st_size &&
	       now.st_mtim.tv_sec == then->st_mtim.tv_sec &&
	       now.st_mtim.tv_nsec == then->st_mtim.tv_nsec;
}

static bool has_failed(const struct step *step)
{
	fprintf(stderr, "lcd204: cannot %s %s: %s\n", step->verb == STEP_WRITE ? "write" : "remove",
		step->file->path,
		errno == ESTALE ? "another program has just changed it" : strerror(errno));
	return false;
}

static bool undo_step(const struct step *step)
{
	const struct file *file = step->file;

	if (step->verb != STEP_WRITE && step->verb != STEP_REMOVE)
		return true;
	if (!file->text)
		return take_away(path_of(step));
	return write_beside(path_of(step), file->text, file->size, file) &&
	       put_in_place(path_of(step));
}

void undo_files(const struct step *steps, size_t count)
{
	while (count--)
		if (!undo_step(&steps[count]) && !has_failed(&steps[count]))
			refuse("the old set-up could not be put back either. %s",
			       "When the files can be written again, run: sudo lcd204-setup --apply");
	while (made_folders.count)
		rmdir(made_folders.at[--made_folders.count]);
}

static bool prepare_step(const struct step *step)
{
	return step->verb != STEP_WRITE ||
	       write_beside(step->file->real, step->text, step->size, step->like ?: step->file);
}

static bool finish_step(const struct step *step)
{
	if (step->verb == STEP_WRITE)
		return put_in_place(step->file->real);
	return step->verb != STEP_REMOVE || take_away(step->file->place);
}

bool change_files(const struct step *steps, size_t count)
{
	bool is_well = true;
	size_t tried = 0;

	for (size_t i = 0; i < count && is_well; i++)
		if (steps[i].verb == STEP_CLEAR)
			is_well = take_away(steps[i].file->place) || has_failed(&steps[i]);
	for (size_t i = 0; i < count && is_well; i++)
		is_well = prepare_step(&steps[i]) || has_failed(&steps[i]);
	for (size_t i = 0; i < count && is_well; i++)
		if (steps[i].verb == STEP_WRITE)
			is_well = is_as_read(steps[i].file) || has_failed(&steps[i]);
	for (; tried < count && is_well; tried++)
		is_well = finish_step(&steps[tried]) || has_failed(&steps[tried]);
	if (is_well)
		return true;

	for (size_t i = 0; i < count; i++)
		if (steps[i].verb == STEP_WRITE)
			unlink(new_name(steps[i].file->real));
	undo_files(steps, tried);
	return false;
}
