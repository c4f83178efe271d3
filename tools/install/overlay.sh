# shellcheck shell=bash
#
# Compiling one overlay, for the installer and the tests. Source it.

# compile_overlay SOURCE OUTPUT [-DMACRO=VALUE...]
compile_overlay()
{
	# dtc does not know dormant fragments, and takes their numbers for addresses.
	# The option -@ is left out, since libfdt cannot export the label of a fragment that
	# patches a new node.
	# dtc also takes the parameter "name" for the name of the node that lists the parameters.
	cpp -nostdinc -undef -x assembler-with-cpp -DDTC_ALLOWS_NAME "${@:3}" "$1" |
		dtc -Wno-unit_address_vs_reg -Eno-name_is_string -Eno-name_properties \
			-I dts -O dtb -o "$2" -
}
