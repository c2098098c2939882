import { describeProblem, UserError, type Problem } from "../support/errors.ts";

export const ARCHIVE_LIMITS = {
  /** Of the zip itself, and of what it would unpack to. */
  bytes: 2 * 1024 ** 3,
  entries: 500_000,
  /** Zips within one submission, and how many levels of them are opened. */
  zips: 100,
  levels: 3,
} as const;

const SMALLER = "Zip it again without node_modules or other large folders.";
const AGAIN = "Download it or zip it again.";

const REASONS = {
  "too-large": [
    `it holds more than the limit of ${ARCHIVE_LIMITS.bytes / 1024 ** 3} GiB.`,
    SMALLER,
  ],
  "too-many": [
    `it has more than the limit of ${ARCHIVE_LIMITS.entries.toLocaleString("en")} entries.`,
    SMALLER,
  ],
  "too-nested": [
    `it is past the limit of ${ARCHIVE_LIMITS.zips} zips, ${ARCHIVE_LIMITS.levels} deep, in one submission.`,
    "Put the answers in a single zip.",
  ],
  "long-names": ["its file names are too long to list.", SMALLER],
  outside: ["it has an entry that points outside it", "Zip the folder again from within."],
  encrypted: ["it is protected by a password.", "Zip it again without one."],
  compression: [
    "it is compressed by a method other than Deflate.",
    "Zip it again with the usual settings.",
  ],
  "not-zip": ["it is not a zip, or it was cut short.", AGAIN],
  damaged: ["the zip is damaged", AGAIN],
} as const;

const MAX_DETAIL = 100;

/** Why an archive is not read. It is the fault of whoever made it, not of the course or the grader. */
export class ArchiveRefusal extends UserError {
  readonly problem: Problem;

  constructor(file: string, reason: keyof typeof REASONS, detail?: string) {
    const [cause, remedy] = REASONS[reason];
    const problem = {
      file,
      cause: detail === undefined ? cause : `${cause} (${detail.slice(0, MAX_DETAIL)}).`,
      remedy,
    };
    super(describeProblem(problem));
    this.problem = problem;
  }
}
