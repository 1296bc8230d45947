/** One text with its right answer. */
export interface Sample {
  readonly corpus: string;
  readonly id: string;
  /** The widths of the window, where they are known. */
  readonly widths: readonly number[];
  /** The package or the repository that the text came from. */
  readonly source: string;
  readonly input: Buffer;
  readonly wanted: Buffer;
}
