// A sign is one question about a place. Each of its answers has a fitted weight, and the weights add up to log odds.

/** What a sign answers where it has nothing to say. */
export const SILENT = -1;

export interface Sign<Place> {
  readonly name: string;
  /** For each answer its name in the weights file, and its reason in plain words. One that only grades has none. */
  readonly answers: readonly (readonly [name: string, says: string])[];
  /** The rank of the answer, or `SILENT`. */
  readonly ask: (place: Place) => number;
}

/** By sign, then by answer. */
export type Weights = Readonly<Record<string, Readonly<Record<string, number>> | undefined>>;

/** A sign that holds or does not. */
export function flag<Place>(name: string, says: string, holds: (place: Place) => boolean): Sign<Place> {
  return { name, answers: [['yes', says]], ask: (place) => (holds(place) ? 0 : SILENT) };
}

/** A sign with several answers, each with its reason. `ask` gives the rank of one. */
export function choice<Place>(
  name: string,
  answers: Readonly<Record<string, string>>,
  ask: (place: Place) => number,
): Sign<Place> {
  return { name, answers: Object.entries(answers), ask };
}

/** A sign that sorts a whole number into steps, each given by its least value. Below the first it is silent. */
export function scale<Place>(
  name: string,
  steps: readonly number[],
  measure: (place: Place) => number,
  says = '',
): Sign<Place> {
  const top = steps[steps.length - 1];
  const ranks = new Int8Array(top + 1).fill(SILENT);
  steps.forEach((least, rank) => ranks.fill(rank, least));
  return {
    name,
    answers: steps.map((least) => [`from ${least}`, says]),
    ask(place) {
      const value = measure(place);
      return value < 0 ? SILENT : ranks[value < top ? value : top];
    },
  };
}

/** A sign with a weight for each pair of two others' answers. It gives the first one's reasons. */
export function pair<Place>(first: Sign<Place>, second: Sign<Place>): Sign<Place> {
  const count = second.answers.length;
  return {
    name: `${first.name} by ${second.name}`,
    answers: first.answers.flatMap(([name, says]) =>
      second.answers.map(([other]) => [name === 'yes' ? other : `${name}, ${other}`, says] as const),
    ),
    ask(place) {
      const major = first.ask(place);
      const minor = major === SILENT ? SILENT : second.ask(place);
      return minor === SILENT ? SILENT : major * count + minor;
    },
  };
}

/** A sign whose answers have no reasons. */
export function kinds<Place>(name: string, answers: readonly string[], ask: (place: Place) => number): Sign<Place> {
  return { name, answers: answers.map((answer) => [answer, '']), ask };
}
