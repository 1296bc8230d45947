/** A buffer with room for `needed` bytes and to spare, holding the first `used` bytes of this one. */
export function enlarged(buffer: Buffer, used: number, needed: number): Buffer<ArrayBuffer> {
  const larger = Buffer.allocUnsafeSlow(2 * needed);
  buffer.copy(larger, 0, 0, used);
  return larger;
}
