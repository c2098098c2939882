// The table and the text reach the loop through closures, and the export is renamed.
import { preProcGoodSuff as buildTable } from "../good-suffix-table/good-suffix-table.js";

const shifter = (table: number[]) => (from: number) => (from === table.length ? 1 : table[from]);

const matcher = (pattern: string) => (read: (index: number) => string) => (s: number) => {
  let from = pattern.length;
  while (from > 0 && pattern[from - 1] === read(s + from - 1)) from--;
  return from;
};

function count(pattern: string, text: string): number {
  const shift = shifter(buildTable(pattern));
  const matchedFrom = matcher(pattern)((index) => text[index]);
  let total = 0;
  for (let s = 0; s <= text.length - pattern.length; ) {
    const from = matchedFrom(s);
    if (from === 0) total++;
    s += shift(from);
  }
  return total;
}

export { count as BoyerMoore2 };
