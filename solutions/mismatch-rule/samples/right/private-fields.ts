// Private fields, a typed array, and the shift in a for header.
export function preProcRight(pattern: string) {
  const right = new Int32Array(256).fill(-1);
  [...pattern].forEach((letter, index) => (right[letter.charCodeAt(0)] = index));
  return right;
}

export class BoyerMooreSearcher {
  #codes: number[];
  #right: Int32Array;

  constructor(pattern: string) {
    this.#codes = Array.from(pattern, (letter) => letter.charCodeAt(0));
    this.#right = preProcRight(pattern);
  }

  search(text: string): number {
    const m = this.#codes.length;
    for (let i = 0, skip = 0; i <= text.length - m; i += skip) {
      skip = 0;
      for (let j = m - 1; j >= 0; j--) {
        const code = text.charCodeAt(i + j);
        if (code === this.#codes[j]) continue;
        skip = Math.max(1, j - this.#right[code]);
        break;
      }
      if (skip === 0) return i;
    }
    return -1;
  }
}
