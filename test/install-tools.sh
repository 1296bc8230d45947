#!/bin/sh
# Makes sure of the programs that the tests drive. It installs them through apt where it may, and else names them.
set -eu

missing=
need() { command -v "$1" >/dev/null 2>&1 || missing="$missing $2"; }

"${UNPAD_TEST_VIM:-vim}" --version 2>/dev/null | grep -q '+textprop' || missing=" vim"
need "${UNPAD_TEST_NVIM:-nvim}" neovim
need batcat bat
need colrm bsdextrautils
need fish fish
need getfacl acl
need getfattr attr
need git git
need less less
need man man-db
need mandoc mandoc
need nano nano
need patch patch
need perl perl
need ps procps
need python3 python3
need sway sway
need tmux tmux
need wl-copy wl-clipboard
need xclip xclip
need xsel xsel
need Xvfb xvfb
need zsh zsh
[ -f "${UNPAD_TEST_UNICODE:-/usr/share/unicode/auxiliary}/LineBreakTest.txt" ] || missing="$missing unicode-data"
# The benchmark names its own.
for program in "$@"; do need "$program" "$program"; done
[ -n "$missing" ] || exit 0

as_root=
[ "$(id -u)" = 0 ] || as_root='sudo -n'
if ! command -v apt-get >/dev/null 2>&1 || ! $as_root true 2>/dev/null; then
  echo "Install these packages (Debian's names), then try again:$missing" >&2
  exit 1
fi
echo "Installing:$missing" >&2
# One source that is out of reach need not stop the install.
$as_root apt-get update -qq || true
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
