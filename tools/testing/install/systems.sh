# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # the tests use the variables
#
# Made-up systems for lcd204-setup, which is $SETUP, and ways to change and look at them.

PI_CONFIG=$'# Options\ndtparam=audio=on\n\n[pi4]\narm_boost=1\n'
BONE_CONFIG=$'uname_r=6.1.83-ti-r37\nenable_uboot_overlays=1\n#uboot_overlay_addr4=<file4>.dtbo\n'
UBUNTU_CONFIG=$'[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n'
PINS=pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
# These parameters do not fit on the overlay's line.
LONG=pin_rs=25,pin_en=24,pin_d4=23,pin_d5=17,pin_d6=18,pin_d7=22,pin_bl=19
USB=pci0000:00/0000:00:14.0/usb1/1-2

# system KIND [TEXT]: set root to a new system, whose boot settings are that text.
system()
{
	root=$(mktemp -d "$OUT/a system.XXXXXX")
	conf=$root/etc/lcd204.conf
	rules=$root/etc/udev/rules.d/61-lcd204.rules
	tree=$root/sys/firmware/devicetree/base
	case $1 in
	pi) board firmware/config.txt "${2-$PI_CONFIG}" raspberrypi,4-model-b brcm,bcm2711 ;;
	pi5) board firmware/config.txt "${2-}" raspberrypi,5-model-b brcm,bcm2712 ;;
	pi3) board config.txt '' raspberrypi,3-model-b brcm,bcm2837 ;;
	uefi) board efi/config.txt '' raspberrypi,3-model-b brcm,bcm2837 ;;
	bone) board uEnv.txt "${2-$BONE_CONFIG}" ti,am335x-bone{-black,} ti,am33xx ;;
	extlinux) board extlinux/extlinux.conf "${2-}" ti,am335x-bone-black ;;
	rock) board uEnv.txt '' pine64,rockpro64 rockchip,rk3399 ;;
	pc)
		mkdir -p "$root"/etc/{udev/rules.d,modprobe.d}
		bus 0 pci0000:00/0000:00:1f.4 'SMBus I801 adapter at efa0'
		usb_bridge 7 2
		;;
	*) [ "$1" = empty ] ;;
	esac
}

# board FILE TEXT COMPATIBLE...: set config to that file under /boot, and boot to its folder.
board()
{
	config=$root/boot/$1
	boot=${config%/*}
	mkdir -p "$tree" "$boot/overlays" "$root"/{lib/firmware,etc/udev/rules.d}
	printf '%s' "$2" >"$config"
	compatible "${@:3}"
}

compatible()
{
	printf '%s\0' "$@" >"$tree/compatible"
}

# bus NUMBER PARENT NAME
bus()
{
	mkdir -p "$root"/sys/{bus/i2c/devices,"devices/$2/i2c-$1"}
	echo "$3" >"$root/sys/devices/$2/i2c-$1/name"
	ln -s "../../../devices/$2/i2c-$1" "$root/sys/bus/i2c/devices/"
}

# usb_bridge NUMBER PORT: set bridge to its folder.
usb_bridge()
{
	bridge=$root/sys/devices/${USB%2}$2
	bus "$1" "${USB%2}$2/1-2:1.0" 'i2c-tiny-usb at bus 001 device 005'
	echo 0403 >"$bridge/idVendor"
	echo c631 >"$bridge/idProduct"
	echo "$2" >"$bridge/devpath"
}

# mux PARENT ADDRESS NUMBER: on the bridge's bus, channel 0 of a multiplexer has that number.
mux()
{
	local parent=$USB/1-2:1.0/i2c-$1

	bus "$3" "$parent" "i2c-$1-mux (chan_id 0)"
	mkdir "$root/sys/devices/$parent/$1-$2"
	ln -s "../$1-$2" "$root/sys/devices/$parent/i2c-$3/mux_device"
}

# client ID NAME
client()
{
	install -D /dev/stdin "$root/sys/bus/i2c/devices/$1/name" <<<"$2"
}

# The machine boots again, and has no bus yet.
unplug_all()
{
	rm -r "$root"/sys/{bus,devices}
}

# only FILE...: the boot partition has just those, and its settings.
only()
{
	local file

	rmdir "$boot/overlays"
	for file; do
		install -D -m 644 /dev/null "$boot/$file"
	done
}

setup()
{
	"$SETUP" --root "$root" "$@"
}

# Print every name, mode and content under $root.
snapshot()
{
	find "$root" -printf '%p %y %m %l\n' -type f -exec cksum {} + | sort
}

# active [MODEL]: the lines of $config that are not comments, less those for other models
# than that one (a Pi 4) in the block that was added.
active()
{
	tr -d '\r' <"$config" | awk -v model="[${1:-pi4}]" '
		/^# Added by/ { block = 1 }
		/^# End of/ { block = 0 }
		block && /^\[pi/ { filtered = 1; other = $0 != model; next }
		filtered && /^\[all\]/ { filtered = other = 0; next }
		!other && !/^#|^[ \t]*$/' | paste -s -d' '
}

# rule: print the description of each display that udev starts.
rule()
{
	sed -n "s|^RUN+=\"/usr/lib/udev/lcd204-start '\(.*\)'\"\$|\1|p" "$rules"
}

# refuses_untouched MESSAGE COMMAND...: it fails, says so, and changes nothing.
refuses_untouched()
{
	local before

	before=$(snapshot)
	refuses "$@"
	same "$(snapshot)" "$before"
}
