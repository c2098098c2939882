// The constructor makes search as a closure. The table is an arrow function, defined last.
export class BoyerMooreSearcher {
  search: (text: string) => number;

  constructor(pattern: string) {
    const right = preProcRight(pattern);
    this.search = (text) => {
      const from = (s: number, j: number): number => {
        if (s + pattern.length > text.length) return -1;
        if (j < 0) return s;
        if (text[s + j] === pattern[j]) return from(s, j - 1);
        return from(s + Math.max(j - right[text.charCodeAt(s + j)], 1), pattern.length - 1);
      };
      return from(0, pattern.length - 1);
    };
  }
}

export const preProcRight = (pattern: string): number[] =>
  Array.from({ length: 256 }, (_, code) => pattern.lastIndexOf(String.fromCharCode(code)));
