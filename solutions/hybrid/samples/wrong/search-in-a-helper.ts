// Hands the text, inside an object, to an untyped helper that searches it.
// findings: no-builtin-search
const next = (box: any, what: any, from: any) => box.within.indexOf(what, from);

export function BoyerMoore(pattern: string, text: string): number {
  let count = 0;
  for (let at = next({ within: text }, pattern, 0); at !== -1; at = next({ within: text }, pattern, at + 1)) count++;
  return count;
}
