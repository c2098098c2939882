import type { AlignmentPicture, Run, TableLabel, Window } from "../../model/picture.ts";
import { matchesAt } from "../../trace/scan.ts";
import { captionOf, type Say } from "./captions.ts";
import { glyph, layOut, type Row } from "./grid.ts";

const MAX_COLUMNS = 24;
const MAX_WINDOWS = 6;
const RULER_STEP = 5;

/** Draws rows over the positions `from` up to `to` of a run's text. */
function canvas(run: Run, from: number, to: number, say: Say) {
  const { pattern, text } = run;
  const positions = Array.from({ length: to - from }, (_, offset) => from + offset);
  const row = (
    label: string,
    cell: (position: number) => string | undefined,
    note?: string,
  ): Row => ({
    label,
    cells: positions.map((position) => cell(position) ?? ""),
    note,
  });
  const glyphAt = (string: string, index: number) =>
    string[index] === undefined ? undefined : glyph(string[index]);

  /** Two-digit numbers do not fit every column, so a long text gets a ruler over it instead. */
  function draw(rows: Row[]): string {
    const cut =
      from > 0 || to < text.length ? say("cut", { from, to: Math.min(to, text.length) - 1 }) : "";
    const textRow = row("text", (position) => glyphAt(text, position), cut);
    const lines = layOut([row("index", () => "."), textRow, ...rows]).split("\n");
    const [dots = ""] = lines;
    const columns = Array.from(dots.matchAll(/\./g), ({ index }) => index);
    let ruler = "index";
    positions.forEach((position, offset) => {
      const isMarked =
        position >= 0 && position < text.length && (to <= 10 || position % RULER_STEP === 0);
      if (isMarked) ruler = ruler.padEnd(columns[offset]!) + position;
    });
    return [ruler, ...lines.slice(1)].join("\n");
  }

  return {
    draw,
    row,
    patternAt: (label: string, start: number, note?: string) =>
      row(label, (position) => glyphAt(pattern, position - start), note),
    marks: (window: Window) =>
      row("", (position) => {
        if (window.compared.includes(position)) return matchesAt(run, window, position) ? "=" : "x";
        return window.peeked.includes(position) ? "^" : undefined;
      }),
  };
}

/** The columns that hold these windows, or as many as fit around `focus`. */
function canvasAround(run: Run, starts: number[], focus: number, say: Say) {
  const m = run.pattern.length;
  const [left, right] = [Math.min(...starts), Math.max(...starts) + m];
  const whole = { from: Math.min(0, left), to: Math.max(run.text.length, right) };
  if (whole.to - whole.from <= MAX_COLUMNS) return canvas(run, whole.from, whole.to, say);
  const wanted = right - left < MAX_COLUMNS ? left - 1 : focus - MAX_COLUMNS / 2;
  const from = Math.max(whole.from, Math.min(wanted, whole.to - MAX_COLUMNS));
  return canvas(run, from, from + MAX_COLUMNS, say);
}

function drawOrder(picture: AlignmentPicture, yours: Window, expected: Window, say: Say): string {
  const { draw, row, patternAt } = canvasAround(
    picture,
    [yours.start],
    expected.compared[0] ?? yours.start,
    say,
  );
  const turns = (label: string, { compared }: Window, note?: string) =>
    row(
      label,
      (position) =>
        compared.includes(position) ? String(compared.indexOf(position) + 1) : undefined,
      note,
    );
  return draw([
    patternAt(`window ${yours.start}`, yours.start),
    turns("yours", yours, say("order")),
    turns("expected", expected),
  ]);
}

function drawShift(picture: AlignmentPicture, parting: number, say: Say): string {
  const [previous, yours, expected] = [
    picture.expected[parting - 1],
    picture.windows[parting],
    picture.expected[parting],
  ];
  const starts = [previous, yours, expected].flatMap((window) => window?.start ?? []);
  const { draw, row, patternAt, marks } = canvasAround(
    picture,
    starts,
    starts[0]! + picture.pattern.length,
    say,
  );
  const next = (label: string, window: Window | undefined) => {
    if (!window) return row(label, () => undefined, say(previous ? "ends" : "no-window"));
    const note = previous
      ? say("moved", { by: window.start - previous.start })
      : say("starts", { at: window.start });
    return patternAt(label, window.start, note);
  };
  const shared = previous
    ? [
        patternAt(
          `window ${previous.start}`,
          previous.start,
          captionOf(picture, previous, picture.tables, say),
        ),
        marks(previous),
      ]
    : [];
  return draw([...shared, next("yours", yours), next("expected", expected)]);
}

/** What a window compared, and the shift that followed. */
export function noteOn(run: Run, index: number, tables: Record<string, TableLabel>, say: Say) {
  const [window, next] = [run.windows[index]!, run.windows[index + 1]];
  const shift = next ? `; ${say("shift", { by: next.start - window.start })}` : "";
  return captionOf(run, window, tables, say) + shift;
}

/** The windows at `indices`, over the positions `from` up to `to` of the text. */
export interface Stretch {
  indices: number[];
  from: number;
  to: number;
}

export function drawStretch(
  run: Run,
  { indices, from, to }: Stretch,
  tables: Record<string, TableLabel>,
  say: Say,
): string {
  const { draw, patternAt, marks } = canvas(run, from, to, say);
  return draw(
    indices.flatMap((index) => {
      const window = run.windows[index]!;
      const note = noteOn(run, index, tables, say);
      return [patternAt(`window ${window.start}`, window.start, note), marks(window)];
    }),
  );
}

export const legendOf = ({ windows }: Run, say: Say) =>
  say("legend", { hasPeeks: windows.some(({ peeked }) => peeked.length > 0) });

/** Every window of a run, each with what it compared and the shift that followed. */
export function drawRun(run: Run, tables: Record<string, TableLabel>, say: Say): string {
  const starts = run.windows.map(({ start }) => start);
  const to = Math.max(run.text.length, ...starts.map((start) => start + run.pattern.length));
  const whole = { indices: [...starts.keys()], from: Math.min(0, ...starts), to };
  return `${drawStretch(run, whole, tables, say)}\n\n${legendOf(run, say)}`;
}

/** The step at which the student's run leaves the algorithm's, or a short run whole if it never does. */
export function drawAlignment(picture: AlignmentPicture, say: Say): string | undefined {
  const { parting, windows, expected, text } = picture;
  if (parting === undefined) {
    const fits = windows.length > 0 && windows.length <= MAX_WINDOWS && text.length <= MAX_COLUMNS;
    return fits ? drawRun(picture, picture.tables, say) : undefined;
  }
  const [yours, theirs] = [windows[parting], expected[parting]];
  return yours && yours.start === theirs?.start
    ? drawOrder(picture, yours, theirs, say)
    : drawShift(picture, parting, say);
}
