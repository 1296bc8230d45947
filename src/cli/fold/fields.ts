import { wholeNumber } from '../../base/checks.js';
import { UnpadError } from '../../base/errors.js';
import { terminalWidth } from '../../io/terminal.js';

/** A stretch of a line. The last may have the width `Infinity`. */
export interface Field {
  readonly width: number;
  readonly isKept: boolean;
}

/** One width to use over and over, or fields to take once. */
export type Widths = number | readonly Field[];

const WIDEST = 1_000_000;
const MOST_FIELDS = 100_000;
const WIDTH_WITHOUT_TERMINAL = 80;
const REST: Field = { width: Infinity, isKept: true };

export function widthsFromList(list: string): Widths {
  const numbers = list.split(',').flatMap(numbersOf);
  const last = numbers[numbers.length - 1];
  if (numbers.length === 1 && last >= 0) return wholeNumber('width', last, 1, WIDEST);
  const fields = numbers.map((number) => ({
    width: wholeNumber('width', Math.abs(number), 0, WIDEST),
    isKept: number >= 0,
  }));
  return last > 0 ? fields : [...fields.slice(0, -1), ...(last < 0 ? [REST] : [])];
}

/** The widths that are left for text beside a right margin. An empty field has no margin. */
export function withoutMargin(widths: Widths, margin: number): Widths {
  const narrowed = (width: number): number => {
    if (width <= margin) throw new UnpadError(`--margin leaves no room in a width of ${width}`);
    return width - margin;
  };
  if (typeof widths === 'number') return narrowed(widths);
  return widths.map((field) => (field.width === 0 ? field : { ...field, width: narrowed(field.width) }));
}

function numbersOf(item: string): number[] {
  if (item.startsWith('=')) return [calculate(item)];
  if (item === '') return [0];
  const parts = /^(?=[-\d:])(-?\d+)?(?::(-?\d+)?(?::(\d*)(?::(\d*))?)?)?(?:\{(\d+)\})?$/.exec(item);
  if (!parts) throw new UnpadError(`a width must be a number, start:end:step or an = expression, not '${item}'`);
  const start = Number(parts[1] ?? 0);
  const end = Number(parts[2] ?? start);
  const givenLength = Number(parts[4]) || 1;
  const step = Number(parts[3]) || givenLength;
  // Steps of one leave nothing out, so there is no more to take at each.
  const length = step === 1 ? 1 : givenLength;
  const perRound = (Math.floor((end - start) / step) + 1) * length;
  const count = perRound * Number(parts[5] ?? 1);
  if (!(count >= 1 && count <= MOST_FIELDS))
    throw new UnpadError(`the range '${item}' must give from 1 to ${MOST_FIELDS} widths`);
  return Array.from(
    { length: count },
    (_, index) => start + step * Math.floor((index % perRound) / length) + (index % length),
  );
}

const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

/** Reverse Polish notation, with the terminal's width already on the stack. */
function calculate(expression: string): number {
  const stack = [terminalWidth() ?? WIDTH_WITHOUT_TERMINAL];
  for (const token of expression.slice(1).match(/\d*\.?\d+|\S/g) ?? []) {
    if (token in OPERATORS)
      stack.push(stack.length < 2 ? NaN : OPERATORS[token](...(stack.splice(-2) as [number, number])));
    else stack.push(Number(token));
  }
  if (stack.length !== 1 || !Number.isFinite(stack[0]))
    throw new UnpadError(`'${expression}' is not an expression such as =2/ or =10-`);
  if (stack[0] < 1) throw new UnpadError(`'${expression}' gives a width below 1`);
  return Math.floor(stack[0]);
}

type Range = readonly [first: number, last: number];

/** As `cut -c` does, it takes the ranges in column order, and each column once. */
export function fieldsFromCutList(list: string): Field[] {
  const ranges = list.split(/[, ]/).map((item): Range => {
    const [, first, dash, last] = /^(\d*)(-?)(\d*)$/.exec(item) ?? [];
    if (!first && !last) throw new UnpadError(`--cut needs columns such as 4-6,9- and not '${item}'`);
    return rangeOf('--cut', Number(first || 1), dash ? Number(last || Infinity) : Number(first));
  });
  return fieldsOf(ranges, true);
}

/** `list` holds starts and ends in turn. A last start with no end removes the rest. */
export function fieldsFromColrm(list: string): Field[] {
  if (!/^[\d,]*$/.test(list)) throw new UnpadError(`--colrm needs column numbers, not '${list}'`);
  const columns = list.split(',').filter(Boolean).map(Number);
  const ranges = columns.flatMap((first, index) =>
    index % 2 ? [] : [rangeOf('--colrm', first, columns.at(index + 1) ?? Infinity)],
  );
  return [...fieldsOf(ranges, false), ...(ranges.some(([, last]) => last === Infinity) ? [] : [REST])];
}

function rangeOf(option: string, first: number, last: number): Range {
  wholeNumber(`a column of ${option}`, first, 1, WIDEST);
  if (last !== Infinity) wholeNumber(`the end of a ${option} range`, last, first, WIDEST);
  return [first, last];
}

function fieldsOf(ranges: readonly Range[], isKept: boolean): Field[] {
  const fields: Field[] = [];
  let reached = 0;
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (last <= reached) continue;
    if (first > reached + 1) fields.push({ width: first - 1 - reached, isKept: !isKept });
    fields.push({ width: last - Math.max(reached, first - 1), isKept });
    reached = last;
  }
  return fields;
}
