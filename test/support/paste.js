/** One line from rows of narrow characters, with the breaks between them lost at this width. */
export const padded = (width, ...rows) =>
  rows
    .map((row, index) => (index < rows.length - 1 ? row.padEnd(Math.ceil((row.length + 1) / width) * width) : row))
    .join('');

export const spaces = (count) => ' '.repeat(count);
