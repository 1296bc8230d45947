// xterm.js lays the text out, so no padding here comes from unpad's own idea of width.
import unicode11 from '@xterm/addon-unicode11';
import headless from '@xterm/headless';

/** For each line, the rows it takes: `text` as written, and `padded` with the blank cells after it. */
export async function layOut(lines, width) {
  const terminal = new headless.Terminal({ cols: width, rows: 5, scrollback: 100_000, allowProposedApi: true });
  terminal.loadAddon(new unicode11.Unicode11Addon());
  terminal.unicode.activeVersion = '11';
  await new Promise((resolve) => terminal.write(lines.join('\r\n'), resolve));
  const buffer = terminal.buffer.active;
  const laidOut = [];
  for (let y = 0; y <= buffer.baseY + buffer.cursorY; y++) {
    const row = buffer.getLine(y);
    if (!row.isWrapped) laidOut.push([]);
    laidOut.at(-1).push({ text: row.translateToString(true), padded: row.translateToString(false) });
  }
  terminal.dispose();
  return laidOut;
}

/** A copy in which the break after a line is lost where `loses(index, blanks)` says so and the row has blank cells to show it. */
export async function copyLosingBreaks(lines, width, loses) {
  const laidOut = await layOut(lines, width);
  return laidOut
    .map((rows, index) => {
      const { text, padded } = rows.at(-1);
      const wrapped = rows
        .slice(0, -1)
        .map((row) => row.text)
        .join('');
      const isLost = padded !== text && Boolean(lines[index + 1]) && loses(index, padded.length - text.length);
      return wrapped + (isLost ? padded : `${text}\n`);
    })
    .join('');
}

/** A copy with a real line break after every row. */
export async function copyRowByRow(lines, width) {
  return (await layOut(lines, width))
    .flat()
    .map(({ text }) => `${text}\n`)
    .join('');
}
