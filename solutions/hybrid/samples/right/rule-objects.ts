// Each rule is a subclass of an abstract class, and the search takes the maximum over a list.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

type Outcome = { text: string; end: number; matchedFrom: number };

abstract class Rule {
  constructor(protected readonly table: number[]) {}
  abstract shift(outcome: Outcome): number;
}

class BadCharacter extends Rule {
  override shift({ text, end }: Outcome) {
    return 1 + this.table[text.charCodeAt(end)];
  }
}

class GoodSuffix extends Rule {
  override shift({ matchedFrom }: Outcome) {
    return matchedFrom in this.table ? this.table[matchedFrom] : 1;
  }
}

export function BoyerMoore(pattern: string, text: string): number {
  const rules = [new BadCharacter(preProcBadCharac(pattern)), new GoodSuffix(preProcGoodSuff(pattern))];
  const m = pattern.length;
  let count = 0;
  let end = m;
  while (end <= text.length) {
    let from = m;
    while (from > 0 && pattern[from - 1] === text[end - m + from - 1]) from--;
    if (from === 0) count++;
    if (end === text.length) break;
    const outcome = { text, end, matchedFrom: from } satisfies Outcome;
    end += Math.max(...rules.map((rule) => rule.shift(outcome)));
  }
  return count;
}
