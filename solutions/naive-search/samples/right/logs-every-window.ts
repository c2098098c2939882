// Debugging output slices the text, and reads it left to right, inside console calls only.
export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  let count = 0;
  console.log("searching", text, `for ${pattern}`);
  for (let s = 0; s <= text.length - m; s++) {
    console.log(`window ${s}: ${text.slice(s, s + m)}`, text[s], text.charCodeAt(s));
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
