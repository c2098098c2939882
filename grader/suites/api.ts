// What a suite imports as "boyer-moore-course/suite".
export { seededRandom, type Random } from "../inputs/random.ts";
export {
  allPatterns,
  allSearches,
  BYTES,
  countOccurrences,
  occurrences,
  randomPatterns,
  randomSearches,
} from "../inputs/strings.ts";
export { checkResults, expectResults } from "./sweeps.ts";
export type { StandIns, Workload } from "../rules/probes.ts";
