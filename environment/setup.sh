#!/bin/sh
# Gets a Jupyter for `texturelab lab`: JupyterLab in .venv at the top of the checkout, or else
# Debian's Jupyter Notebook, if that needs no password.
set -eu
CDPATH='' cd -- "$(dirname -- "$0")/.."
exec >&2

from_pip() {
  if ! command -v python3 >/dev/null; then
    echo "There is no python3 to make a virtual environment with."
    return 1
  fi
  printf 'Installing JupyterLab into %s/.venv. This can take a few minutes.\n' "$PWD"
  if [ -e .venv ]; then ours=false; else ours=true; fi
  # The programs of a virtual environment that has moved still point at its old place.
  if [ -e .venv/bin/jupyter-lab ]; then again=--force-reinstall; else again=; fi
  python3 -m venv .venv &&
    .venv/bin/python -m pip install -q ${again:+"$again"} -r environment/requirements.txt &&
    return 0
  echo "That failed."
  if $ours; then rm -rf .venv; fi
  return 1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo -n "$@"; fi
}

from_debian() {
  command -v apt-get >/dev/null || return 1
  if ! as_root true 2>/dev/null; then
    echo "Installing Debian's Jupyter needs root, and sudo does not give that without a password."
    return 1
  fi
  echo "Installing Debian's package jupyter-notebook."
  as_root apt-get -qq update || echo "Going on with the package lists that are there."
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y install jupyter-notebook
}

from_pip || from_debian || {
  printf '%s\n' "Could not install Jupyter. Any one of these, run in $PWD, gives you one:" \
    "  sudo apt-get install jupyter-notebook" \
    "  conda env create -f environment/environment.yml && conda activate texturelab" \
    "  pipx install --include-deps jupyterlab"
  exit 1
}
