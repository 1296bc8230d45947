/** The score from which a place is repaired, and from which it is offered for review. */
export const SURE = 6;
export const POSSIBLE = 1;

export interface Evidence<Place> {
  readonly holds: (place: Place) => boolean;
  readonly weight: number;
  /** Its reason. A sign that only grades or groups others has none. */
  readonly says: string;
  /** Signs that are asked only if this one holds. */
  readonly then: readonly Evidence<Place>[];
}

export function when<Place>(
  holds: (place: Place) => boolean,
  weight: number,
  says = '',
  ...then: Evidence<Place>[]
): Evidence<Place> {
  return { holds, weight, says, then };
}

export function among<Place>(holds: (place: Place) => boolean, ...then: Evidence<Place>[]): Evidence<Place> {
  return when(holds, 0, '', ...then);
}

export function total<Place>(table: readonly Evidence<Place>[], place: Place): number {
  let score = 0;
  // An iterator would cost as much as the signs.
  for (let rank = 0; rank < table.length; rank++) {
    const sign = table[rank];
    if (sign.holds(place)) score += sign.then.length > 0 ? sign.weight + total(sign.then, place) : sign.weight;
  }
  return score;
}

/** The signs for the place and then those against it, in plain words. */
export function reasons<Place>(table: readonly Evidence<Place>[], place: Place): string[] {
  const inFavour: string[] = [];
  const against: string[] = [];
  const speak = ({ holds, weight, says, then }: Evidence<Place>): void => {
    if (!holds(place)) return;
    if (says && weight > 0) inFavour.push(says);
    else if (says) against.push(against.length === 0 ? `but ${says}` : says);
    then.forEach(speak);
  };
  table.forEach(speak);
  return inFavour.concat(against);
}
