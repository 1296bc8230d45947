// The names with which shell commands most often start.

const NAMES =
  `adb alembic ansible ansible-playbook apk apt apt-get awk aws az bash brew bun bundle cargo cd certbot chmod
  choco chown claude cmake codex composer conda cp crontab curl deno df dig dnf docker docker-compose dotnet dpkg du
  eslint ffmpeg flask flutter gcc gcloud gem gh git gpg gradle grep gunicorn gzip helm java javac journalctl jq kubectl
  ln ls lsof mkdir mv mvn mypy mysql nano netstat nginx node nohup npm npx nvm openssl pacman perl php pip pip3 pipx
  pkill pnpm podman poetry printf ps psql pwd pytest python python3 rails rake redis-cli rg rm rmdir rsync ruby ruff
  rustup scp sed sh sqlite3 ssh ssh-add ssh-keygen sudo systemctl tar terraform tmux tsc ufw unset unzip useradd usermod
  uv uvicorn vercel vim wc wget winget wsl xargs yarn yum
  ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE RUN WORKDIR`.split(/\s+/);
/** These start a command only where one is expected. */
const ALSO_WORDS =
  'cat code diff echo env exit export file find go head kill less make mount open ping set sleep sort source tail test touch which';
const PROGRAMS = new Set([...NAMES, ...ALSO_WORDS.split(' ')]);

/** Text that opens with a name that is no word of prose. */
export const OPENS_COMMAND = new RegExp(`^(?:${NAMES.join('|')}) `);

/** PowerShell's are a verb and a noun. */
export const isProgram = (word: string): boolean => PROGRAMS.has(word) || /^[A-Z][a-z]+-[A-Z][a-zA-Z]+$/.test(word);
