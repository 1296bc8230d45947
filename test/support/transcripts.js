// Made-up shell sessions. Many of the commands print look-alikes: tables, rules, boxes, bars and status lines.

const WORDS =
  `the a of to in is for with from was not cache index request worker module package config value server client token
  buffer queue socket schema migration timeout missing invalid loaded skipped retrying resolved connection directory permission`.split(
    /\s+/,
  );
const WIDE_WORDS = [
  '文件',
  '目录',
  '没有找到',
  '正在下载',
  '設定',
  'ファイル',
  'を読み込み',
  '완료',
  '파일을',
  '错误',
  'ok',
  'v2',
  '🎉',
  'café',
  'cafe\u0301',
];
const PROMPTS = [
  '$ ',
  'dev@box:~/app$ ',
  '[root@web1 etc]# ',
  'dev@mac app % ',
  'dev@box ~/app> ',
  'PS C:\\Users\\dev> ',
  'C:\\work>',
  '(venv) dev@box:~$ ',
  '➜  app ',
];

const sentence = (random, least, most) => random.times(least, most, () => random.pick(WORDS)).join(' ');
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const path = (random, most = 4) =>
  random.times(1, most, () => random.pick(WORDS.slice(11))).join('/') + random.pick(['.ts', '.py', '.json', '']);
const hex = (random, digits) => random.times(digits, digits, () => random.int(0, 15).toString(16)).join('');
const clock = (random) => random.times(3, 3, () => String(random.int(0, 23)).padStart(2, '0')).join(':');
const spread = (left, right, width, filler = ' ') =>
  left + right.padStart(Math.max(right.length + 1, width - left.length), filler);
const columns = (cells, size) =>
  cells
    .map((cell) => cell.padEnd(size))
    .join('')
    .trimEnd();

/** Each gives a command and its output. */
const COMMANDS = [
  (random) => [`cd ${path(random)}`],
  (random) => ['pwd', `/srv/${path(random)}`],
  (random) => [
    `grep -rn ${random.pick(WORDS)} src`,
    ...random.times(1, 6, () => `src/${path(random)}:${random.int(1, 400)}: ${sentence(random, 2, 22)}`),
  ],
  (random) => [
    'ls -l',
    `total ${random.int(8, 900)}`,
    ...random.times(
      2,
      6,
      () =>
        `-rw-r--r-- 1 dev dev ${String(random.int(1, 99999)).padStart(5)} Mar ${random.int(10, 28)} ${clock(random).slice(3)} ${path(random, 1)}`,
    ),
  ],
  (random) => [
    'git log -2',
    ...random
      .times(1, 2, () => [
        `commit ${hex(random, 40)}`,
        `Date:   Tue May 6 ${clock(random)} 2025`,
        '',
        `    ${capital(sentence(random, 3, 9))}`,
      ])
      .flat(),
  ],
  (random) => [
    'git status',
    'On branch main',
    'Changes not staged for commit:',
    '  (use "git add <file>..." to update what will be committed)',
    ...random.times(1, 3, () => `        modified:   ${path(random)}`),
  ],
  (random) => [
    'tail app.log',
    ...random.times(
      2,
      7,
      () => `2025-05-06 ${clock(random)} ${random.pick(['INFO', 'WARN', 'ERROR'])} ${sentence(random, 3, 34)}`,
    ),
  ],
  (random) => [
    'python run.py',
    'Traceback (most recent call last):',
    ...random
      .times(1, 3, () => [
        `  File "/srv/${path(random, 9)}", line ${random.int(1, 900)}, in main`,
        `    return ${random.pick(WORDS)}(value)`,
      ])
      .flat(),
    `ValueError: ${sentence(random, 3, 25)}`,
  ],
  (random) => [
    'cat package.json',
    '{',
    ...random.times(2, 4, () => `  "${random.pick(WORDS)}": "${sentence(random, 1, 5)}",`),
    '}',
  ],
  (random) => [
    `curl -s https://example.org/${path(random, 12)}`,
    JSON.stringify(random.times(1, 7, () => ({ id: hex(random, 8), name: sentence(random, 1, 4) }))),
  ],
  (random) => [
    'cat notes.txt',
    ...random.times(1, 4, () => random.times(3, 36, () => random.pick(WIDE_WORDS)).join(random.pick(['', ' ']))),
  ],
  (random) => ['make', ...random.times(1, 3, () => `${capital(sentence(random, 4, 30))}.`)],
  (random) => [
    'docker ps',
    columns(['CONTAINER ID', 'IMAGE', 'COMMAND', 'CREATED', 'STATUS', 'NAMES'], 20),
    ...random.times(1, 3, () =>
      columns(
        [
          hex(random, 12),
          random.pick(WORDS),
          '"/bin/sh"',
          `${random.int(2, 9)} days ago`,
          `Up ${random.int(2, 20)} hours`,
          random.pick(WORDS),
        ],
        20,
      ),
    ),
  ],
  (random, width) => [
    'ps ax',
    '  PID TTY      STAT   TIME COMMAND',
    ...random.times(2, 5, () =>
      `${String(random.int(1, 9999)).padStart(5)} ?        Ss     0:0${random.int(0, 9)} /usr/${path(random)} ${sentence(random, 1, 20)}`
        .slice(0, width)
        .trimEnd(),
    ),
  ],
  (random, width) => [
    'pytest',
    spread('='.repeat(Math.max(1, (width - 21) >> 1)) + ' test session starts ', '=', width, '='),
    ...random.times(1, 4, (index) => spread(`tests/${path(random, 1)} ...`, `[ ${20 * index + 20}%]`, width)),
    '='.repeat(width),
    `${random.int(2, 40)} passed`,
  ],
  (random, width) => [
    'service --start-all',
    ...random.times(1, 4, () => spread(`Starting ${sentence(random, 1, 2)}`, '[  OK  ]', width)),
    'done',
  ],
  (random, width) => [
    'wget -q --show-progress data.tgz',
    spread('data.tgz 100%[', `>] ${random.int(10, 99)}M`, width, '='),
    `saved ${path(random, 2)}`,
  ],
  (random, width) => [
    'app --about',
    `┌${'─'.repeat(width - 2)}┐`,
    ...random.times(1, 2, () => spread(`│ ${sentence(random, 1, 2)}`, '│', width)),
    `└${'─'.repeat(width - 2)}┘`,
    sentence(random, 2, 5),
  ],
];

/** The lines of a session in a window of this width. */
export function transcript(random, width, commands = 12) {
  const prompt = random.pick(PROMPTS);
  return random
    .times(commands, commands, () => random.pick(COMMANDS)(random, width))
    .flatMap(([command, ...output]) => [prompt + command, ...output]);
}
