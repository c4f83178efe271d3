// SPDX-License-Identifier: GPL-2.0-only
/* Compiling a BeagleBone's parameters into its overlay, as tools/install/overlay.sh would. */
#include "apply.h"

#define CPP	"cpp -nostdinc -undef -x assembler-with-cpp -DDTC_ALLOWS_NAME"
#define DTC	"dtc -Wno-unit_address_vs_reg -Eno-name_is_string -Eno-name_properties -I dts -O dtb -"

static struct file output_of(struct list command, const struct file *input)
{
	struct file output = {};
	int status;

	list_add(&command, NULL);
	status = run_command(command.at, input, &output);
	if (status == NOT_FOUND)
		refuse("parameters on a BeagleBone need dtc and cpp: install %s",
		       "device-tree-compiler and cpp");
	if (status || !output.size)
		refuse("%s has failed on the overlay, so nothing has been changed", command.at[0]);
	return output;
}

static struct file compiled(const char *route, const char *data)
{
	struct list command = split(CPP, " "), words = split(parameters_of(route), ",");
	struct file source;

	/* A node's name has the address without its 0x. */
	for (size_t i = 0; i < words.count; i++)
		list_add(&command, format("-DPARAM_%s", replaced(words.at[i], "addr=0x", "addr=")));
	list_add(&command, format("%s/overlays/%s.dtso", data, before(route, ",")));
	source = output_of(command, NULL);
	return output_of(split(DTC, " "), &source);
}

/* Give each step its bytes. One whose file has them already is left out. */
void compile_overlays(struct plan *plan)
{
	size_t kept = 0;

	for (size_t i = 0; i < plan->count; i++) {
		struct step step = plan->steps[i];

		if (step.route) {
			struct file overlay = compiled(step.route, plan->sys->data);

			if (step.file->size == overlay.size &&
			    !memcmp(step.file->text, overlay.text, overlay.size))
				continue;
			step.text = overlay.text;
			step.size = overlay.size;
		}
		plan->steps[kept++] = step;
	}
	plan->count = kept;
}
