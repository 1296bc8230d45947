// A feature is a named function that sorts a candidate into one of a few values. Each value has fitted weights.

/** The index of a feature's value where the feature does not apply. */
export const ABSENT = -1;

export interface Feature<Candidate> {
  readonly name: string;
  /** The names of its values, as the weights file has them. */
  readonly values: readonly string[];
  /** For each value, the reason that it gives in plain words. It is empty for one that only grades. */
  readonly phrases: readonly string[];
  /** The index of the candidate's value, or `ABSENT`. */
  readonly indexOf: (candidate: Candidate) => number;
}

/** A feature that holds, or is absent. */
export function boolean<Candidate>(
  name: string,
  phrase: string,
  holds: (candidate: Candidate) => boolean,
): Feature<Candidate> {
  return { name, values: ['yes'], phrases: [phrase], indexOf: (candidate) => (holds(candidate) ? 0 : ABSENT) };
}

/** A feature with named values: a list of them, or each with its phrase. */
export function categorical<Candidate, const Value extends string>(
  name: string,
  named: readonly Value[] | Readonly<Record<Value, string>>,
  valueOf: (candidate: Candidate) => NoInfer<Value> | undefined,
): Feature<Candidate> {
  const values: readonly string[] = Array.isArray(named) ? named : Object.keys(named);
  return {
    name,
    values,
    phrases: Array.isArray(named) ? named.map(() => '') : Object.values(named),
    indexOf(candidate) {
      const value = valueOf(candidate);
      if (value === undefined) return ABSENT;
      // The lists are short, and this is faster than a Map.
      for (let index = 0; index < values.length; index++) if (values[index] === value) return index;
      throw new RangeError(`the feature '${name}' has no value '${value}'`);
    },
  };
}

/** A feature whose value is the first whose pattern matches some text. */
export function matching<Candidate>(
  name: string,
  named: Readonly<Record<string, readonly [pattern: RegExp, phrase: string]>>,
  textOf: (candidate: Candidate) => string,
): Feature<Candidate> {
  const entries = Object.values(named);
  return {
    name,
    values: Object.keys(named),
    phrases: entries.map(([, phrase]) => phrase),
    indexOf(candidate) {
      const text = textOf(candidate);
      return entries.findIndex(([pattern]) => pattern.test(text));
    },
  };
}

/** A feature that sorts a number into buckets, each given by its least member. Below the first it is absent. */
export function bucketed<Candidate>(
  name: string,
  edges: readonly number[],
  measure: (candidate: Candidate) => number,
  phrase = '',
): Feature<Candidate> {
  return {
    name,
    values: edges.map((least) => `from ${least}`),
    phrases: edges.map(() => phrase),
    indexOf(candidate) {
      const amount = measure(candidate);
      let index = ABSENT;
      while (index + 1 < edges.length && amount >= edges[index + 1]) index++;
      // Written so that NaN and undefined fail it.
      if (index === ABSENT && !(amount < edges[0])) throw new RangeError(`the feature '${name}' measured ${amount}`);
      return index;
    },
  };
}

/** A feature with a value for each pair of two others' values. It gives the first one's phrases. */
export function crossed<Candidate>(first: Feature<Candidate>, second: Feature<Candidate>): Feature<Candidate> {
  const values: string[] = [];
  const phrases: string[] = [];
  first.values.forEach((major, index) => {
    for (const minor of second.values) {
      values.push(major === 'yes' ? minor : `${major}, ${minor}`);
      phrases.push(first.phrases[index]);
    }
  });
  const count = second.values.length;
  return {
    name: `${first.name} by ${second.name}`,
    values,
    phrases,
    indexOf(candidate) {
      const major = first.indexOf(candidate);
      const minor = major === ABSENT ? ABSENT : second.indexOf(candidate);
      return minor === ABSENT ? ABSENT : major * count + minor;
    },
  };
}
