/** A fault in the input or the options. Its message is written for the user. */
export class UnpadError extends Error {
  override name = 'UnpadError';
}
