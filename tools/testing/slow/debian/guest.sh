# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016 # the user's shell expands what is typed
#
# usage: guest.sh BOOT
#
# In the guest, once Debian is up: the tests of each boot.

cp /mnt/{check,model}.sh /lib
# shellcheck source=tools/testing/lib/ctl.sh
. /mnt/ctl.sh
# shellcheck source=system.sh
. /mnt/system.sh
# shellcheck source=displays.sh
. /mnt/displays.sh
rm /lib/{check,model}.sh

EXAMPLES=/usr/local/share/lcd204/examples
CHOICES='--wiring 4bit --params bl_pwm,font_rom=a02'

first_install()
{
	dress
	user 'git clone file:///mnt/lcd204.git lcd204'
	fails command -v dkms
	contains "$(typed README.md 'sudo make install')" 'lcd204-setup --guided'
	same "$(cat $CONFIG)" "$STOCK_CONFIG"
	[ -s /boot/firmware/overlays/lcd204.dtbo ]
	# The package that brings the headers of later kernels.
	dpkg -s linux-headers-arm64 >/dev/null
	same "$(user 'git status --porcelain --ignored; echo clean' | sed 1d)" clean
}

pages_service()
{
	fails systemctl is-enabled lcd204-pages
	typed docs/pages.md 'sudo systemctl enable --now lcd204-pages'
	soon grep -x guest "$SIM/0/glass"
	soon grep '^Load ' "$SIM/0/glass"
	systemctl stop lcd204-pages
	soon draws ''
}

# The stage "programs" runs every recipe. These depend on the system's own tools.
recipes()
{
	user "$EXAMPLES/heart.sh"
	draws '     I <000a1f1f0e040000> Linux'
	user "cd /tmp; echo data >file; $EXAMPLES/progress.sh file"
	draws file "1/1 $(printf '{ff}%.0s' {1..16})"
	user "timeout 10 $EXAMPLES/clock.sh || [ \$? = 124 ]"
	(($(glass | grep -c '{') >= 3))
	seq 5 >/tmp/log
	spawn setpriv --reuid user --regid user --init-groups $EXAMPLES/follow.sh /tmp/log
	soon draws 2 3 4 5
}

# lcdd FOLDER: set LCDd up with the files there, and have a client draw a bar with the light off.
lcdd()
{
	IN=$1 typed docs/programs.md 'sudo install --backup=numbered -m 644 LCDd.conf /etc/LCDd.conf'
	IN=$1 typed docs/programs.md \
		'sudo install --backup=numbered -D -m 644 lcd204.conf /etc/systemd/system/lcdproc.service.d/lcd204.conf'
	typed docs/programs.md 'sudo systemctl daemon-reload'
	typed docs/programs.md 'sudo systemctl restart lcdproc'
	soon grep 'LCDproc Server' "$SIM/0/glass"
	exec 3<>/dev/tcp/127.0.0.1/13666
	printf '%s\n' hello 'screen_add s' 'screen_set s -heartbeat off -backlight off' \
		'widget_add s a string' 'widget_add s b hbar' 'widget_set s a 1 1 {Load}' \
		'widget_set s b 1 2 12' >&3
}

lcdd_curses()
{
	typed docs/programs.md 'sudo apt install lcdproc' -y
	lcdd /usr/local/share/lcd204/lcdproc
	soon grep -x '==.\?' "$SIM/0/glass"
	same "$(glass | head -n 1)" Load
}

lcdd_native()
{
	listed docs/programs.md 'cd /usr/local/share/lcd204/lcdproc/native'
	lcdd /usr/local/share/lcd204/lcdproc/native
	soon draws Load '{ff}{ff}<1818181818181818>'
	soon light_is 0
	exec 3>&-
	# The display goes and comes back.
	echo display >/sys/bus/platform/drivers/lcd204/unbind
	echo display >/sys/bus/platform/drivers/lcd204/bind
	soon grep 'LCDproc Server' "$SIM/0/glass"
	systemctl disable --now lcdproc
}

new_kernel()
{
	typed docs/messages.md "sudo lcd204-setup --boot-message 'Starting up'"
	user "sudo apt install -y linux-image-$(</mnt/second) linux-headers-$(</mnt/second)"
}

pages_from_boot()
{
	soon grep '^Load ' "$SIM/0/glass"
	systemctl stop lcd204-pages
	rm -r /etc/systemd/system/lcdproc.service.d
}

on_second_kernel()
{
	same "$(uname -r)" "$(</mnt/second)"
	runs_version "$(version)"
	readme_works
}

# The trigger's files are new, and the user needs udev to hand them over.
light_goes_out()
{
	typed docs/recipes.md 'sudo modprobe ledtrig-transient'
	user "$EXAMPLES/wake.sh 15"
	soon light_is 100
	soon light_is 0
}

# own_message COMMAND: the user has a boot message too, in a file that is not ours to remove.
own_message()
{
	cp /etc/modprobe.d/{lcd204-message,mine}.conf
	"$1"
	rm /etc/modprobe.d/mine.conf
}

# enable_packages [CHOICES]
enable_packages()
{
	typed "$PACKAGES" 'sudo adduser "$USER" lcd204'
	user "sudo lcd204-setup --enable ${1:-}"
}

new_packages()
{
	install_packages packages
	enable_packages
	same "$(systemctl is-enabled lcd204-pages)" disabled
	grep -x dtoverlay=lcd204 $CONFIG
	modprobe lcd204
	typed docs/messages.md "sudo lcd204-setup --boot-message 'Starting up'"
}

# At power-on this backpack is reading the controller, and RS has to move meanwhile.
only_the_first_reads_strayed()
{
	settle /dev/lcd204
	same "$(grep ^violated_ "$SIM/0/state" | grep -vE '_(address_setup|address_hold|bad_address) ')" ''
	board zero
}

backpack_at_once()
{
	# All in one login, which began before the user was in the group.
	user 'sudo make install ENABLE=1 WIRING=i2c BUS=sim-0-bare PARAMS=addr=0x3f
		echo Hello > /dev/lcd204; echo 0 > /sys/class/misc/lcd204/backlight'
	only_the_first_reads_strayed
	shows Hello
	light_is 0
	same "$(</sys/class/misc/lcd204/pin_map)" 'mjkdz detected'
}

backpack_changes()
{
	local setup='sudo lcd204-setup --enable --wiring i2c --bus sim-0-bare'

	contains "$(user "$setup")" 'Nothing answers at 0x27'
	contains "$(user "$setup --params addr=0x3f,pin_map=mjkdz,bl_active_low,font_rom=a02")" \
		'echo Hello > /dev/lcd204'
	backpack_has_rom a02
	user 'echo again > /dev/lcd204'
	shows again
	user "sudo lcd204-setup --boot-message \$'50% \\\\ of\\ntwo rows'"
}

backpack_after_boot()
{
	showed_early '50% \ of' 'two rows'
	only_the_first_reads_strayed
	backpack_has_rom a02
	# That ROM has one of the README's letters.
	echo a00 >/sys/class/misc/lcd204/font_rom
	readme_works
}

# With no message, nothing rebuilds the initramfs when the address changes, or on removal.
initramfs_without_message()
{
	user "sudo lcd204-setup --boot-message ''"
	same "$(in_initramfs)" ''
}

# The first release runs with settings of the user's, which are noted for after the upgrade.
release_runs()
{
	echo 'options lcd204 dialect=charlcd' >/etc/modprobe.d/mine.conf
	modprobe lcd204
	runs_version 1.0.0
	grep -x dtoverlay=lcd204,4bit,bl_pwm,font_rom=a02 $CONFIG
	user_settings >/root/settings
}

user_settings()
{
	cat $CONFIG{,.lcd204-backup}
	getent group lcd204
}

upgrade_survived()
{
	runs_version "$(version)"
	same "$(user_settings)" "$(</root/settings)"
	lcd204-setup --verify
	[[ $(lcd204-setup --list) == size=20x4,font_rom=a02,*,4bit,*,bl_pwm ]]
	same "$(</sys/class/misc/lcd204/dialect)" charlcd
	rm /etc/modprobe.d/mine.conf
	echo ansi >/sys/class/misc/lcd204/dialect
	readme_works
}

upgrade_clone()
{
	user 'sudo make uninstall'
	user 'git checkout -q 47148a5; sudo make install ENABLE=1 WIRING=4bit PARAMS=bl_pwm,font_rom=a02'
	release_runs
	# dracut takes the module along unasked, and that copy must not outlive the upgrade.
	user 'sudo apt install -y --no-install-recommends dracut'
	contains "$(in_initramfs)" lcd204.ko
	user 'git checkout -q -'
	typed docs/install.md 'sudo make install ENABLE=1'
	same "$(in_initramfs)" ''
}

upgrade_packages()
{
	install_packages 47148a5
	enable_packages "$CHOICES"
	release_runs
	install_packages packages
}

case $1 in
clone_installs)
	check 'a clone installs, and gets the headers and DKMS with apt' first_install
	check "the guide is left with Ctrl-C, and nothing has changed" guide_is_left
	check "the guide finds a backpack on a Pi's header, which works at once" guide_finds
	check "the README's --add and --set take effect at once, and so does --delete" readme_adds
	check "--enable gives a Pi the overlay for its default pins" default_pins
	;;
clone_works)
	check 'after a reboot, a user writes text and sets the backlight' readme_works
	check "an edit of an overlay's display asks for a reboot" edit_needs_reboot
	check "the system's Python finds the package" python_works
	check 'doctor finds no fault' user 'lcd204ctl doctor </dev/null'
	check 'the service of pages draws once it is enabled, and clears when it stops' pages_service
	check 'the recipes draw, run by the user' recipes
	check "LCDd's unit draws through curses" lcdd_curses
	check "LCDd's unit draws bars and switches the light through our driver" lcdd_native
	check 'a boot message is set, and apt installs a second kernel' new_kernel
	;;
second_kernel)
	check 'the pages start at boot' pages_from_boot
	check "the new kernel's initramfs shows the boot message" showed_early 'Starting up'
	check 'the display works on the second kernel, with nothing retyped' on_second_kernel
	check 'the recipe lights the display for a while, run by the user' light_goes_out
	check 'make uninstall leaves nothing, for either kernel' own_message uninstalls
	;;
backpack_installs)
	check 'make uninstall leaves nothing' uninstalls
	check 'a backpack with no node works when make install returns' backpack_at_once
	check 'a wrong address is reported, and new choices replace the old at once' backpack_changes
	;;
backpack_works)
	check 'the backpack works after a reboot, from the initramfs on' backpack_after_boot
	check 'without a boot message, the initramfs has nothing of ours' initramfs_without_message
	check 'two named backpacks of different sizes work at once' two_backpacks
	check 'they come back when their adapters do, under other numbers' replug
	;;
buses_swap)
	check "after a boot in which the buses' numbers swap, each name has its display" after_the_swap
	check 'an edit by hand is applied, and a bad line costs only itself' edit_by_hand
	check 'a GPIO display on an unknown board works at once' pins_at_once
	;;
pins_work)
	check 'the GPIO display and the backpack work after a reboot' pins_after_boot
	check 'make uninstall leaves the edited file alone, and PURGE=1 nothing' edited_file_stays
	;;
clone_upgrades)
	check 'make install upgrades the first release, in the initramfs too' upgrade_clone
	;;
packages_upgrade)
	check "after that upgrade, the user's boot line, parameters and group hold" upgrade_survived
	check 'make uninstall leaves nothing of either version' uninstalls
	check "apt upgrades the first release's packages" upgrade_packages
	;;
packages_install)
	if [ -e /root/settings ]; then
		check "after apt's upgrade, the boot line, parameters and group hold" upgrade_survived
		check 'purging leaves nothing of either version' purges
	else
		uninstalls
	fi
	check 'the packages install' new_packages
	;;
packages_work)
	check "from the packages, the initramfs shows the boot message" showed_early 'Starting up'
	check 'from the packages, a user writes text and sets the backlight' readme_works
	check "from the packages, the system's Python finds the package" python_works
	check 'from the packages, the service of pages draws' pages_service
	check 'purging the packages leaves nothing' own_message purges
	;;
rule_packages_upgrade)
	user 'sudo make uninstall'
	check "apt reads version 1.1's rule, and the display stays" rule_in_packages
	check '--set works at once, though the old module was loaded' set_after_upgrade
	;;
rule_survives)
	check "after apt's upgrade from 1.1 and a swap of the buses, /dev/lcd204 is the same" rule_survived
	check 'purging leaves nothing of 1.1 or this version' purges
	;;
conf_release)
	check 'version 1.2 installs, and has two displays and a boot message' conf_in_clone
	;;
conf_clone_upgrades)
	check 'make install upgrades version 1.2 while its module cannot be loaded' conf_is_upgraded
	;;
conf_packages_upgrade)
	check 'after that upgrade and a swap of the buses, all is as it was' conf_survived
	check 'a shutdown message outlasts a reboot and a replugging' shutdown_message_stays
	check 'make uninstall leaves nothing of 1.2 or this version' uninstalls PURGE=1
	check "apt upgrades version 1.2's packages, and the displays stay" conf_in_packages
	;;
conf_survives)
	check "after apt's upgrade from 1.2 and a reboot, all is as it was" conf_survived
	check "from the packages, the guide finds a backpack" guide_from_packages
	check 'purging leaves nothing of 1.2 or this version' purges
	;;
*) false ;;
esac
status=$?
cp /vmlinuz "/mnt/$1.vmlinuz"
cp /initrd.img "/mnt/$1.initrd.img"
echo 'guest: kernel log'
dmesg
echo "guest: finished with status $status"
