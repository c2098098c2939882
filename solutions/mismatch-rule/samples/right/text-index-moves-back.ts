// Moves one index through the text, and jumps from the mismatch.
const ALPHABET_SIZE = 256;

export function preProcRight(pattern: string): number[] {
  const right = Array<number>(ALPHABET_SIZE).fill(-1);
  for (let j = 0; j < pattern.length; j++) right[pattern.charCodeAt(j)] = j;
  return right;
}

export class BoyerMooreSearcher {
  pattern: string;
  right: number[];

  constructor(pattern: string) {
    this.right = preProcRight((this.pattern = pattern));
  }

  search(text: string): number {
    const m = this.pattern.length;
    let i = m - 1;
    let j = m - 1;
    while (i < text.length) {
      if (text[i] !== this.pattern[j]) {
        i += m - Math.min(j, 1 + this.right[text.charCodeAt(i)]);
        j = m - 1;
      } else if (j === 0) {
        return i;
      } else {
        i--;
        j--;
      }
    }
    return -1;
  }
}
