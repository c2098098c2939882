import type { TableLabel } from "../../model/picture.ts";
import { visibleLine } from "../../report/escape.ts";
import type { Say } from "../../report/pictures/captions.ts";
import { glyph, layOut } from "../../report/pictures/grid.ts";
import { drawTable } from "../../report/pictures/table.ts";
import { drawTable as pictureOfWrongTable } from "../../rules/wrong-table.ts";
import { showValue } from "../../sandbox/show.ts";
import type { TracedCall } from "./trace-answer.ts";

const COLUMNS = 16;
const MAX_ENTRIES = 256;

/** One entry of a table, from its heading down to its value. */
type Column = string[];

const show = (value: unknown) => (value === undefined ? "none" : visibleLine(showValue(value)));

/** The pattern's characters, and then each value that any other character has. */
function byCharacter(table: unknown[] | Map<unknown, unknown>, pattern: string): Column[] {
  const characters = [...new Set(pattern.split(""))];
  const keyOf = (character: string) => (table instanceof Map ? character : character.charCodeAt(0));
  const others = new Map<unknown, unknown>(table.entries());
  const own = characters.map((character) => [glyph(character), show(others.get(keyOf(character)))]);
  for (const character of characters) others.delete(keyOf(character));
  return [...own, ...Array.from(new Set(others.values()), (value) => ["other", show(value)])];
}

function drawEntries(table: unknown, pattern: string, { name, indexedBy }: TableLabel) {
  const [labels, columns] =
    indexedBy === "character" && (Array.isArray(table) || table instanceof Map)
      ? [["character", name], byCharacter(table, pattern)]
      : [
          ["index", "pattern", name],
          Array.from(Array.isArray(table) ? table : [], (value: unknown, index) => [
            String(index),
            index < pattern.length ? glyph(pattern[index]!) : "",
            show(value),
          ]),
        ];
  const bands = [];
  for (let first = 0; first < Math.min(columns.length, MAX_ENTRIES); first += COLUMNS) {
    const band = columns.slice(first, first + COLUMNS);
    bands.push(
      layOut(labels.map((label, row) => ({ label, cells: band.map((column) => column[row]!) }))),
    );
  }
  return [...bands, ...(columns.length > MAX_ENTRIES ? ["…"] : [])].join("\n\n");
}

/** A wrong table is drawn around its first wrong entry, any other whole. Empty if it is no table. */
export function drawOwnTable({ call, outcome, expected }: TracedCall, label: TableLabel, say: Say) {
  if (outcome.failure) return "";
  const wrong = expected && pictureOfWrongTable({ ...expected, outcome }, label);
  return wrong ? drawTable(wrong, say) : drawEntries(outcome.value, String(call.args[0]), label);
}
