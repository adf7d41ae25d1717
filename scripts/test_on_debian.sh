#!/usr/bin/env bash
# Run the test suite on another Debian release, in a debootstrap folder that is kept for the next run. Needs root.
set -euo pipefail
cd "$(dirname "$0")/.."

release=${1:?Name a Debian release, such as trixie}
root=${CHROOTS:-/var/tmp/reliable-siting}/$release
if [ "$(id -u)" != 0 ]; then
  echo "debootstrap and chroot need root: sudo make test-debian RELEASE=$release" >&2
  exit 1
fi

if [ ! -e "$root/.bootstrapped" ]; then
  command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap; }
  mkdir -p "$root"
  # Releases newer than debootstrap itself all use sid's script.
  script=/usr/share/debootstrap/scripts/$release
  [ -e "$script" ] || script=/usr/share/debootstrap/scripts/sid
  debootstrap --variant=minbase --include=ca-certificates,make "$release" "$root" "" "$script"
  touch "$root/.bootstrapped"
fi

# The folder reaches the network as its host does.
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/host-certificates.crt"

checkout=$root/src/checkout
mkdir -p "$checkout"
find "$checkout" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
tar -c --exclude=./build --exclude=./dist --exclude=__pycache__ . | tar -x --no-same-owner -C "$checkout"
data=${RELIABLE_SITING_DATA:-../shared/data}
if [ -d "$data" ]; then
  mkdir -p "$root/src/shared/data"
  cp -rT "$data" "$root/src/shared/data"
fi

# The mounts live in a namespace of their own, so they vanish with the run.
unshare --mount bash -c '
  mount -t proc proc "$1/proc"
  mount --rbind /dev "$1/dev"
  exec chroot "$1" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin CASES="$3" \
    PIP_CERT=/etc/host-certificates.crt make -C /src/checkout test ARGS="$2"
' bash "$root" "${ARGS:-}" "${CASES:-}"
