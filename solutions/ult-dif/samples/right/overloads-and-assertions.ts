// Overloads, an assertion function, casts and a default export beside the named one.
import { preProcUltDif } from "../ult-dif-table/ult-dif-table.ts";

function assertString(value: unknown): asserts value is string {
  if (typeof value !== "string" || Array.isArray(value)) throw new TypeError("Not a string");
}

export function BoyerMooreUltDif(pattern: string): number;
export function BoyerMooreUltDif(pattern: string, text: string): number;
export function BoyerMooreUltDif(pattern: string, text: unknown = ""): number {
  assertString(text);
  const ultDif = <readonly number[]>preProcUltDif(pattern);
  let count = 0;
  for (let s = 0; s <= (text as string).length - pattern!.length; ) {
    let i = pattern.length - 1;
    while (i >= 0 && pattern[i]! === (<string>text)![s + i]!) i--;
    s += i < 0 ? (count++, 1) : i - ultDif[i]!;
  }
  return count;
}

export default BoyerMooreUltDif;
