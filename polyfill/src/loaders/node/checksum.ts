/**
 * Detects damage, and no more. Loading node:crypto or node:zlib would cost more than checking
 * hundreds of files with this. Each step can be undone, so a change to one word always shows.
 */
export function checksum(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { imul } = Math;
  const wordsEnd = bytes.length & ~3;
  let sum = bytes.length;
  for (let offset = 0; offset < wordsEnd; offset += 4) {
    sum = imul(sum ^ (sum >>> 15) ^ view.getInt32(offset, true), 0x9e3779b1 | 0);
  }
  for (let offset = wordsEnd; offset < bytes.length; offset++) {
    sum = imul(sum ^ (sum >>> 15) ^ view.getUint8(offset), 0x9e3779b1 | 0);
  }
  return sum;
}
