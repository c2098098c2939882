// The checker's instruments for this exercise. There is nothing for a student to edit here.
import type { Workload } from "boyer-moore-course/suite";

function fibonacciWord(length: number): string {
  let [shorter, longer] = ["a", "ab"];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return longer.slice(0, length);
}

// Every slow method is quick on some patterns, so it takes several families to show them all up.
const FAMILIES: Record<string, (m: number) => string> = {
  "patterns like aaaabbbb": (m) => "a".repeat(m / 2) + "b".repeat(m / 2),
  "patterns like aaaaaaaa": (m) => "a".repeat(m),
  "patterns like aaaaaaab": (m) => `${"a".repeat(m - 1)}b`,
  "patterns like baaaaaaa": (m) => `b${"a".repeat(m - 1)}`,
  "patterns like ababccabab": (m) => `${"ab".repeat(m / 4)}cc${"ab".repeat(m / 4 - 1)}`,
  "patterns like abaababaabaab": fibonacciWord,
};

export const workloads: Workload[] = Object.entries(FAMILIES).map(([title, pattern]) => ({
  title,
  sizeName: "m",
  largest: 512,
  allowed: "linear",
  halfCredit: "quadratic",
  call: (m) => ({ name: "preProcGoodSuffFast", args: [pattern(m)] }),
}));
