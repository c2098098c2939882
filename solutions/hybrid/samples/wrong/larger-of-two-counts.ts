// Runs both earlier searches and takes the larger count.
// findings: shift
import { BoyerMoore1 } from "../boyer-moore-1/boyer-moore-1.ts";
import { BoyerMoore2 } from "../boyer-moore-2/boyer-moore-2.ts";

export function BoyerMoore(pattern: string, text: string): number {
  return Math.max(BoyerMoore1(pattern, text), BoyerMoore2(pattern, text));
}
