#!/usr/bin/env bash
# Install what is missing. "setup.sh run" is enough to run the plugin; "setup.sh test" adds the test tools, and
# "setup.sh postgis" the database server that some tests start for themselves.
set -euo pipefail
cd "$(dirname "$0")/.."

python=${QGIS_PYTHON:-/usr/bin/python3}
packages=(qgis python3-qgis qgis-providers python3-numpy python3-scipy python3-networkx python3-shapely python3-gdal time)
if [ "${1:-run}" = test ]; then
  packages+=(python3-venv git make xvfb xauth fonts-dejavu-core)
elif [ "${1:-run}" = postgis ]; then
  packages+=(postgresql-postgis python3-psycopg2 util-linux)
fi
sudo=()
[ "$(id -u)" = 0 ] || sudo=(sudo)

# Debian would create a database cluster for the whole system, and start it now and at every boot.
forgo_the_main_cluster() {
  setting=/etc/postgresql-common/createcluster.d/reliable-siting.conf
  "${sudo[@]}" mkdir -p "$(dirname "$setting")"
  trap '"${sudo[@]}" rm -f "$setting"' EXIT
  echo "create_main_cluster = false" | "${sudo[@]}" tee "$setting" >/dev/null
}

install_debian_packages() {
  local missing=()
  for package in "${packages[@]}"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing ${missing[*]}"
  [[ ${missing[*]} != *postgresql* ]] || forgo_the_main_cluster
  "${sudo[@]}" apt-get update -qq || echo "Some package lists could not be refreshed; trying with the rest."
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

if grep -qsx 'ID=debian' /etc/os-release; then
  install_debian_packages
elif ! "$python" -c 'import qgis.core, numpy, scipy, networkx' 2>/dev/null; then
  cat >&2 <<TEXT
Automatic set-up works on Debian only. On this system, install QGIS 3.22 or later (with qgis_process),
and numpy, scipy and networkx for the Python that QGIS uses. On Debian these are the packages
  ${packages[*]}
Then run again, with QGIS_PYTHON set to that Python if it is not $python.
TEXT
  exit 1
fi

[ "${1:-run}" = test ] || exit 0
if ! cmp -s requirements-dev.txt build/venv/requirements-dev.txt; then
  "$python" -m venv --system-site-packages build/venv
  build/venv/bin/python -m pip install --quiet -r requirements-dev.txt
  cp requirements-dev.txt build/venv/
fi
