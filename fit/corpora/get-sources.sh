#!/bin/sh
# Unpacks the public text that the weights for lost breaks are fitted on: sh fit/corpora/get-sources.sh FOLDER
# It needs the package lists of Debian 12. Nothing that it fetches is run.
set -eu

# Manuals with terminal sessions.
MANUALS='bind9-doc borgbackup-doc bpftrace buildah cinder-doc debian-handbook debian-reference-en debmake-doc dpdk-doc
  frr-doc git-annex git-doc glance-doc heat-doc ironic-doc keystone-doc knot-doc libvirt-doc linux-doc-6.1 llvm-14-doc
  maint-guide manila-doc neutron-doc nodejs-doc nova-doc openvswitch-doc ovn-doc perf-tools-unstable postgresql-doc-15
  python-django-doc python-pandas-doc python-pytest-doc python3.11-doc slurm-wlm-doc sqlite3-doc swift-doc systemtap-doc'
CODE='ansible ansible-core bash-completion cmake-data emacs-el erlang-src golang-1.19-src guile-3.0-libs libboost1.74-dev
  libc6-dev libpython3.11-stdlib libruby3.1 libstdc++-12-dev lua-penlight mercurial-common node-lodash npm
  perl-modules-5.36 php-symfony-console php-twig puppet-agent ruby-activerecord rust-src tcllib vim-runtime zsh-common'

mkdir -p "${1:?name the folder to unpack into}"
cd "$1"
for package in $MANUALS $CODE; do
  apt-get -qq download "$package"
  dpkg -x ./*.deb "$package"
  rm ./*.deb
  find "$package" -type f \( -name '*.md.gz' -o -name '*.rst.gz' -o -name '*.txt.gz' -o -name '*.el.gz' \) \
    -exec gunzip -f {} +
done
# Its translations repeat its sessions.
find debian-handbook -type d -name '??-??' ! -name en-US -prune -exec rm -r {} +
