const CELL = { width: 9, height: 19, baseline: 14 };
const MARGIN = 8;
const DEFAULTS = { ink: '#e0e2ea', paper: '#14161b' };
const FONT = 'font-family="Menlo, Consolas, \'DejaVu Sans Mono\', monospace" font-size="15"';

const hex = (colour) => `#${colour.toString(16).padStart(6, '0')}`;
const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function styleOf(cell) {
  const ink = cell.isFgRGB() ? hex(cell.getFgColor()) : DEFAULTS.ink;
  const paper = cell.isBgRGB() ? hex(cell.getBgColor()) : DEFAULTS.paper;
  return { ...(cell.isInverse() ? { ink: paper, paper: ink } : { ink, paper }), isBold: cell.isBold() !== 0 };
}

/** The stretches of a row that have one style. */
function runsOf(cells) {
  const runs = [];
  cells.forEach((cell, column) => {
    const style = styleOf(cell);
    if (JSON.stringify(style) !== JSON.stringify(runs.at(-1)?.style)) runs.push({ style, column, characters: [] });
    runs.at(-1).characters.push(cell.getChars() || ' ');
  });
  return runs;
}

/** Each word has its own place and length, so that the grid holds in any font. */
function drawn({ style: { ink, paper, isBold }, column, characters }, row) {
  const [x, y] = [column * CELL.width, row * CELL.height];
  const size = `width="${characters.length * CELL.width}" height="${CELL.height}"`;
  const back =
    paper === DEFAULTS.paper ? '' : `<rect x="${x}" y="${y}" ${size} fill="${paper}" shape-rendering="crispEdges"/>`;
  const words = [...characters.join('').matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const place = `x="${x + index * CELL.width}" y="${y + CELL.baseline}" textLength="${word.length * CELL.width}"`;
    return `<text ${place}>${escaped(word)}</text>`;
  });
  return (
    back + (words.length > 0 ? `<g fill="${ink}"${isBold ? ' font-weight="bold"' : ''}>${words.join('')}</g>` : '')
  );
}

/** A picture of rows of xterm.js cells, which hold narrow characters in 24-bit colour. */
export function svgOf(rows) {
  const [width, height] = [rows[0].length * CELL.width + 2 * MARGIN, rows.length * CELL.height + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${FONT}>`,
    `<rect width="${width}" height="${height}" rx="6" fill="${DEFAULTS.paper}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})">`,
    ...rows.map((cells, row) =>
      runsOf(cells)
        .map((run) => drawn(run, row))
        .join(''),
    ),
    '</g></svg>\n',
  ].join('\n');
}
