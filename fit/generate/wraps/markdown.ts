/** One line of a document as its writer meant it, with the markup that programs hide taken out. */
export interface Block {
  readonly kind: 'empty' | 'heading' | 'paragraph' | 'item' | 'code' | 'table';
  text: string;
  /** Of an item: how deep it is nested, and its number with the dot, if it has one. */
  readonly depth: number;
  readonly number: string | undefined;
  /** Of code: the language that its fence names. */
  readonly language: string;
}

const ITEM = /^(\s*)(?:[-*+]|(\d+\.)) +(?:\[[ x]\] )?(.*)/;

const block = (kind: Block['kind'], text: string, more: Partial<Block> = {}): Block => ({
  kind,
  text,
  depth: 0,
  number: undefined,
  language: '',
  ...more,
});

export function blocksOf(markdown: string): Block[] {
  const lines = markdown.replace(/^---\n[^]*?\n---\n/, '').split('\n');
  const isFilled =
    lines.filter((line, index) => /^\s*[a-z]+ /.test(line) && isMidSentence(lines[index - 1] ?? '')).length >= 3;
  const blocks: Block[] = [];
  let language: string | undefined;
  lines.forEach((line, index) => {
    const fence = /^\s*```+(\w*)/.exec(line);
    const last = blocks.at(-1);
    const item = ITEM.exec(line);
    if (fence) language = language === undefined ? fence[1] : undefined;
    else if (language !== undefined) blocks.push(block('code', line, { language }));
    else if (line === '' || /^\s*<\/?[\w-]+[^>]*>$/.test(line))
      blocks.push(...(last?.kind === 'empty' ? [] : [block('empty', '')]));
    else if (/^#+ /.test(line)) blocks.push(block('heading', line.replace(/^#+ /, '')));
    else if (/^\s*\|| {2}\| /.test(line)) blocks.push(block('table', line.trim()));
    else if (item)
      blocks.push(block('item', item[3], { depth: Math.min(2, Math.round(item[1].length / 2.5)), number: item[2] }));
    else if ((last?.kind === 'paragraph' || last?.kind === 'item') && goesOn(lines[index - 1], line, isFilled))
      last.text += ` ${unquoted(line)}`;
    else blocks.push(block('paragraph', unquoted(line)));
  });
  for (const each of blocks) if (each.kind !== 'code') each.text = withoutMarkup(each.text);
  return blocks;
}

const unquoted = (line: string): string => line.replace(/^[\s>]+/, '');
const isMidSentence = (line: string): boolean => line.length > 55 && /[a-z,]$/.test(line);

/** Whether the writer's editor wrapped the line, so that it and the one before are one. */
function goesOn(before: string, line: string, isFilled: boolean): boolean {
  if (before.length < 50 || /^[\s>]*\*\*[^*]+(?::\*\*|\*\*:)/.test(line)) return false;
  return isFilled || (isMidSentence(before) && /^[\s>]*[a-z(`]/.test(line));
}

function withoutMarkup(text: string): string {
  return text
    .replace(/!?\[([^\]]*)\]\(([^)]*)\)/g, (_, label: string, target: string) =>
      target.startsWith('http') ? `${label} (${target})` : label,
    )
    .replace(/\*\*|`/g, '')
    .trim();
}

/** The text as a screen shows it: no controls, tabs or trailing blanks. */
export const tidied = (text: string): string =>
  text
    .normalize()
    .replace(/[\0-\x08\x0b\x0d-\x1f\x7f\ufeff]/g, '')
    .replaceAll('\t', '    ')
    .replace(/[^\S\n ]/g, ' ')
    .replace(/(?<! ) +$/gm, '');
