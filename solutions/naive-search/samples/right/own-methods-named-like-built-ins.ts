// Its own class has methods called startsWith and indexOf, which read one character at a time.
class Haystack {
  constructor(private readonly text: string) {}

  startsWith(pattern: string, s: number): boolean {
    let j = pattern.length;
    while (j > 0 && pattern[j - 1] === this.text[s + j - 1]) j--;
    return j === 0;
  }

  indexOf(pattern: string, from: number): number {
    for (let s = from; s <= this.text.length - pattern.length; s++) {
      if (this.startsWith(pattern, s)) return s;
    }
    return -1;
  }
}

export function naiveSearch(pattern: string, source: string): number {
  const text = new Haystack(source);
  let count = 0;
  for (let s = text.indexOf(pattern, 0); s !== -1; s = text.indexOf(pattern, s + 1)) count++;
  return count;
}
