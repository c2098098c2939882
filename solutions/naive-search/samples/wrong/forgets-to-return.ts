// Visits the right windows and returns nothing.
// findings: wrong-answer
export function naiveSearch(pattern: string, text: string) {
  const m = pattern.length;
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  console.log(count);
}
