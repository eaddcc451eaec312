#!/bin/sh
# Install what the hardware tests need, once, into a cache outside the checkout:
#   gazebo/  Debian 11 with Gazebo Classic 11 and g++, entered with chroot (2 GB)
#   franka/  a venv with franka-sim and pylibfranka, which need an older NumPy than geodf_ros
set -eu

cache="${XDG_CACHE_HOME:-$HOME/.cache}/geodf_ros/hardware"

fail() {
    echo "test/hardware/setup.sh: $1" >&2
    exit 1
}

[ "$(id -u)" = 0 ] || fail "chroot and network namespaces need root; run it with sudo or in a container"
command -v apt-get >/dev/null || fail "apt-get is missing; Gazebo Classic comes from Debian"
mkdir -p "$cache"

if ! command -v ip >/dev/null || [ ! -e "$cache/gazebo.done" ]; then
    apt-get update -qq
    apt-get install -y -qq --no-install-recommends iproute2 mmdebstrap debian-archive-keyring
fi

if [ ! -e "$cache/gazebo.done" ]; then
    # shellcheck disable=SC2016  # apt expands this, not the shell
    mirror="${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)}"
    [ -n "$mirror" ] || fail "apt has no Debian source; name a mirror in DEBIAN_MIRROR"
    rm -rf --one-file-system "$cache/gazebo"
    mmdebstrap --variant=apt --include=gazebo,gazebo-plugin-base,libgazebo-dev,g++,pkg-config \
        bullseye "$cache/gazebo" "deb $mirror bullseye main"
    touch "$cache/gazebo.done"
fi

if [ ! -e "$cache/franka.done" ]; then
    python3 -m venv --clear "$cache/franka"
    "$cache/franka/bin/pip" install --quiet franka-sim==1.1.7 pylibfranka==0.21.3
    touch "$cache/franka.done"
fi
