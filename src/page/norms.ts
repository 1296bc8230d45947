// What terminals and their text are usually like.

export const COMMON_WIDTHS: readonly number[] = [80, 120];
/** Windows under these widths are unusual, and rare. The columns of a table often repeat at such a step. */
export const NARROW = 70;
export const VERY_NARROW = 40;
/** The range in which a width is looked for. */
export const NARROWEST = 20;
export const WIDEST = 1000;
/** Indentation beyond this is rare, so a gap that runs this far past a boundary may cross it by chance. */
export const USUAL_INDENT = 8;
/** How many lines away, on either side, evidence for a width counts. */
export const REACH = 200;
/** How many lines away, on either side, one line can be compared with another. */
export const NEIGHBOURHOOD = 24;
