// Imports a module of Node's.
// findings: import
import { readFileSync } from "node:fs";

export function naiveSearch(pattern: string, text: string): number {
  const m = pattern.length;
  console.log(readFileSync("package.json", "utf8"));
  let count = 0;
  for (let s = 0; s <= text.length - m; s++) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[s + j]) j--;
    if (j < 0) count++;
  }
  return count;
}
