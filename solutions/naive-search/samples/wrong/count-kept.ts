// The count lives in the module, so it grows from call to call.
// findings: wrong-answer
// mistake: state-kept
let count = 0;

export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
