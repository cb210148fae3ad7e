#!/bin/sh
# Puts JupyterLab in .venv, at the top of the checkout, where `texturelab lab` looks first.
set -eu
cd -- "$(dirname -- "$0")/.."

echo "Installing JupyterLab into $PWD/.venv" >&2
if ! { python3 -m venv .venv && .venv/bin/python -m pip install -q -r environment/requirements.txt; }; then
  cat >&2 <<'HELP'
Could not install JupyterLab. Any one of these gives you a Jupyter:
  sudo apt-get install jupyter-notebook
  conda env create -f environment/environment.yml && conda activate texturelab
  pipx install --include-deps jupyterlab
HELP
  exit 1
fi
