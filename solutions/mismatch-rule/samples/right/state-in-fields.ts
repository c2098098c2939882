// Keeps the text and the window in fields, and resets them for each search.
const ALPHABET_SIZE = 256;

export function preProcRight(pattern: string): number[] {
  const right = Array<number>(ALPHABET_SIZE).fill(-1);
  for (let j = 0; j < pattern.length; j++) right[pattern.charCodeAt(j)] = j;
  return right;
}

export class BoyerMooreSearcher {
  private text = "";
  private window = 0;

  constructor(
    private readonly pattern: string,
    private readonly right = preProcRight(pattern),
  ) {}

  private mismatch(): number {
    let j = this.pattern.length;
    while (j-- > 0 && this.pattern.charAt(j) === this.text.charAt(this.window + j));
    return j;
  }

  search(text: string): number {
    this.text = text;
    this.window = 0;
    while (this.window + this.pattern.length <= text.length) {
      const j = this.mismatch();
      if (j < 0) return this.window;
      this.window += Math.max(1, j - this.right[this.text.charCodeAt(this.window + j)]);
    }
    return -1;
  }
}
