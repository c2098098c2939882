// Whom the instructor means by a name, id or email. A doubt is an error, since it would become a mark.
import { groupBy } from "../../../core/support/group-by.ts";
import { nearest } from "../../../core/support/suggest.ts";
import { cellReader, nameReader } from "../lms/columns.ts";
import type { Matching, Owners } from "../lms/match.ts";
import { indexRoster, nameKeys, type Person } from "../lms/roster-index.ts";
import { idReader, type Roster } from "../lms/roster.ts";
import type { Entry } from "../model.ts";

const CANDIDATES_LISTED = 6;

export interface Doubt {
  cause: string;
  remedy: string;
}

/** Whose the submissions are, as far as is known. */
export interface Standing extends Matching<Entry> {
  owners?: Owners;
  /** Those that the roster alone could not place. */
  doubted: ReadonlySet<Entry>;
}

const pathOf = ({ folder }: Entry) => `students/${folder}`;
const handlesOf = ({ id, email, login }: Entry) => [id, email, login].flatMap((each) => each ?? []);
/** A name's words may come in any order, but not an address's. */
const keysOf = (text: string) => [
  text.toLowerCase(),
  ...(text.includes("@") ? [] : nameKeys(text)),
];

function fitsNobody(typed: string, known: string[]): Doubt {
  // Canvas names a file after the family name and then the given name.
  const suggestion =
    nearest(typed, known) ?? nearest(typed.split(/\s+/).toReversed().join(""), known);
  return {
    cause: `"${typed}" fits nobody.`,
    remedy: suggestion
      ? `Did you mean "${suggestion}"?`
      : "Give a name, id or email as the gradebook or the roster has it.",
  };
}

const fitsMany = (typed: string, choices: string[]): Doubt => ({
  cause: `"${typed}" fits ${choices.length} people.`,
  remedy: `Write one of: ${choices.slice(0, CANDIDATES_LISTED).join(", ")}.`,
});

export class Directory {
  readonly #entries: readonly Entry[];
  readonly #byKey: Map<string, { entry: Entry }[]>;
  readonly #roster: Roster;
  readonly #index: ReturnType<typeof indexRoster>;

  constructor(entries: readonly Entry[], roster: Roster = { kind: "list", header: [], rows: [] }) {
    this.#entries = entries;
    this.#roster = roster;
    this.#index = indexRoster(roster);
    const keyed = entries.flatMap((entry) =>
      [
        ...keysOf(entry.name),
        ...[pathOf(entry), ...handlesOf(entry)].map((each) => each.toLowerCase()),
      ].map((key) => ({ key, entry })),
    );
    this.#byKey = groupBy(keyed, ({ key }) => key);
  }

  /** Someone on the roster. */
  person(typed: string): { person: Person } | Doubt {
    const [person, ...others] = this.#people(typed);
    if (!person) return fitsNobody(typed, this.#rosterNames());
    if (others.length === 0) return { person };
    return fitsMany(typed, [person, ...others].map(idReader(this.#roster)));
  }

  /** A submission, or else someone on the roster who has none. */
  student(
    typed: string,
    { matched, owners, doubted }: Standing,
  ): { entry: Entry } | { person: Person } | Doubt {
    const named = keysOf(typed).flatMap((key) => this.#byKey.get(key) ?? []);
    const people = this.#people(typed);
    const own = named.map(({ entry }) => entry);
    const all = [...new Set([...own, ...people.flatMap((each) => matched.get(each) ?? [])])];
    const counted = all.filter(({ folder }) => owners?.get(folder)?.length !== 0);
    const entries = counted.length > 0 ? counted : all;
    // Those whom a doubtful submission might belong to are not rivals for its name.
    const absent = own.some((entry) => doubted.has(entry))
      ? []
      : people.filter((person) => !matched.has(person));

    if (entries.length + absent.length > 1)
      return fitsMany(typed, [...entries.map(pathOf), ...absent.map(idReader(this.#roster))]);
    const [entry] = entries;
    if (!entry) {
      if (absent[0]) return { person: absent[0] };
      const known = this.#entries.flatMap((each) => [each.name, ...handlesOf(each)]);
      return fitsNobody(typed, [...this.#rosterNames(), ...known]);
    }
    const isMember = people.some((person) => matched.get(person) === entry);
    if (!isMember || [...matched.values()].filter((each) => each === entry).length === 1)
      return { entry };
    return {
      cause: `"${typed}" is in a group, whose members share one mark.`,
      remedy: `Write ${pathOf(entry)} to adjust it for them all.`,
    };
  }

  #people(typed: string): Person[] {
    const { withHandle, withCanvasId, withParticipant, withName } = this.#index;
    const finders = [withHandle, withCanvasId, withParticipant, withName];
    return [...new Set(finders.flatMap((find) => find(typed)))];
  }

  #rosterNames(): string[] {
    const [cell, nameOf] = [cellReader(this.#roster), nameReader(this.#roster)];
    const columns = ["email", "login", "studentId", "id"] as const;
    return this.#roster.rows
      .flatMap((person) => [nameOf(person), ...columns.map((column) => cell(person, column))])
      .filter(Boolean);
  }
}
