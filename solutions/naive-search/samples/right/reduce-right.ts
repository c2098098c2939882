// reduceRight visits the whole pattern, but && stops reading the text at the first mismatch.
export function naiveSearch(pattern: string, text: string): number {
  const letters = Array.from(pattern);
  let count = 0;
  for (let s = 0; s < text.length - letters.length + 1; s += 1) {
    count += letters.reduceRight((same, letter, j) => same && letter === text[s + j], true) ? 1 : 0;
  }
  return count;
}
