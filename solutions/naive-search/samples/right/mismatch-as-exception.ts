// A mismatch is thrown and caught.
const MISMATCH = Symbol("mismatch");

export function naiveSearch(pattern: string, text: string): number {
  let count = 0;
  let s = 0;
  while (s <= text.length - pattern.length) {
    try {
      for (let j = pattern.length - 1; j >= 0; j--) {
        if (!Object.is(pattern[j], text[s + j])) throw MISMATCH;
      }
      count++;
    } catch (thrown) {
      if (thrown !== MISMATCH) throw thrown;
    } finally {
      s++;
    }
  }
  return count;
}
