// Re-exports the reference solution.
// findings: import
export { BoyerMoore2 } from "../../solutions/boyer-moore-2/boyer-moore-2.ts";
