// The names with which shell commands most often start.

const list = (names: string): string[] => names.split(/\s+/);

const NAMES = list(`adb alembic ansible ansible-galaxy ansible-playbook apk apt apt-cache apt-get apt-key autoreconf awk
  aws az base64 basename bash bazel blkid brew buildah bun bunx bzip2 cargo cd certbot chgrp chkconfig chmod choco chown
  chroot chsh clang claude cmake codex conda corepack cp cpan crontab ctest curl dd deno df dirname dmesg dnf docker
  docker-compose dotnet dpkg du egrep eksctl emacs eslint ethtool eval fdisk ffmpeg firewall-cmd flatpak fsck g++ gcc
  gcloud gdb getent gh git gpg gradle grep groupadd gsutil gunicorn gunzip gzip helm htop ifconfig insmod ip iptables java
  javac jest journalctl jq kill killall kubeadm kubectl launchctl ldconfig ldd ln ls lsblk lsmod lsof lspci lsusb lxc
  md5sum meson minikube mkdir mkfs mktemp modprobe mv mvn mypy mysql mysqldump nano nc netstat nginx ninja nmap nmcli nohup
  npm npx nslookup nvim nvm oc openssl pacman perl pg_dump pgrep php pip pip3 pipenv pipx pkill pnpm podman popd printenv
  printf ps psql pushd pwd pyenv pytest python python2 python3 rbenv readlink redis-cli rg rm rmdir rpm rsync ruby ruff
  rustc rustup scp sed seq sftp sh sha256sum shred sqlite3 ss ssh ssh-add ssh-copy-id ssh-keygen strace su sudo swapoff
  swapon sysctl systemctl tar tcpdump tee terraform tmux tox tr traceroute tsc ufw ulimit umask umount uname uniq unset
  unzip useradd userdel usermod uv uvicorn uvx vagrant vercel vi vim virsh vitest wc wget whoami winget wsl xargs xz yarn
  yq yum zsh zypper ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE RUN WORKDIR`);
/** Words of prose too. The first are whole commands by themselves, and the others need arguments. */
const WHOLE_WORDS = list('clear date echo env exit hostname make rake reboot sync uptime');
const OTHER_WORDS =
  list(`alias bundle cat code composer cut diff dig exec export file find flask flutter gem go head less
  local man mount node open patch ping poetry rails read return service set sleep snap sort source stat swift tail test
  time touch tree watch which zip`);

const PROGRAMS = new Set(NAMES);
const WORDS = new Set([...WHOLE_WORDS, ...OTHER_WORDS]);

/** Text that opens with a name that is no word of prose. */
export const OPENS_COMMAND = new RegExp(`^(?:${NAMES.join('|').replaceAll('+', '\\+')}) `);

/** A name that is no word of prose. PowerShell's are a verb and a noun. */
export const isProgram = (word: string): boolean => PROGRAMS.has(word) || /^[A-Z][a-z]+-[A-Z][a-zA-Z]+$/.test(word);
export const mayBeProgram = (word: string): boolean => WORDS.has(word) || isProgram(word);
export const isWholeCommand = (word: string): boolean => WHOLE_WORDS.includes(word);

const NEED_ONE = list('cd curl exec export mkdir nohup rm rmdir source ssh sudo tee touch wget xargs');
const NEED_TWO = list('chgrp chmod chown cp ln mv rsync scp');

/** How many operands the program needs at least. */
export const operandsOf = (program: string): number => (NEED_TWO.includes(program) ? 2 : +NEED_ONE.includes(program));

const DESTRUCTIVE = list(
  'chgrp chmod chown cp del delete kill mv Remove-Item rm rmdir rmi rsync scp shred tee truncate',
);

/** Whether this program or subcommand would remove, overwrite or alter one more operand. */
export const isDestructive = (word: string): boolean => DESTRUCTIVE.includes(word);
