// Returns the table of lesson 3.
// findings: cost
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

export function preProcGoodSuffFast(pattern: string): number[] {
  return preProcGoodSuff(pattern);
}
