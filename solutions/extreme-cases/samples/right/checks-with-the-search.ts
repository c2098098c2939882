// Imports the naive search to print how many occurrences its input has.
import { naiveSearch } from "../naive-search/naive-search.ts";

function build(m: number, n: number, code: number) {
  const pattern = String.fromCharCode(...Array(m).fill(code));
  const text = Array(n + 1).join("A");
  if (n < 10) console.log(pattern, text, naiveSearch(pattern, text));
  return { text, pattern };
}

export const worstCase = (m: number, n: number) => build(m, n, 65);
export const bestCase = (m: number, n: number) => build(m, n, 66);
