#!/usr/bin/env bash
# Installs RxPY 1.6.1 from conda-forge, which takes micromamba, and records logs.jsonl anew.
set -euo pipefail
cd "$(dirname "$0")"

prefix=${RXPY_PREFIX:-${TMPDIR:-/tmp}/weirx-rxpy-1.6.1}
[[ -x $prefix/bin/python ]] || micromamba create --yes --quiet --prefix "$prefix" -c conda-forge python=3.6 rx=1.6.1
# The original prints some of the errors that it passes on.
"$prefix/bin/python" record.py 2>&1 | sed '/^\*\*\* Exception/d'
