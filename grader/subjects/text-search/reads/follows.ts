// Reads alone do not fix the windows: a look-ahead can equal the next window's first read. So the
// question is whether the reads *can* be split into the given windows, and every split that is
// still possible is carried along.
import type { Run, Window } from "../pictures/model.ts";
import { DIRECTIONS, isOccurrence, matchesAt, scan, type Direction } from "./scan.ts";

/** `done` of the positions in `order` have been read in the window at `index`. */
interface Split {
  index: number;
  order: readonly number[];
  done: number;
}

interface Options {
  /** Without one, each window may go either way, instead of in the order of `compared`. */
  direction: Direction | undefined;
  /** The run was cut short, so it only has to be a beginning of the windows. */
  isUnfinished: boolean;
}

/** May this be read without being the window's next comparison? */
function isAside(position: number, { order, done }: Split, window: Window, run: Run): boolean {
  const { start, peeked } = window;
  const seenAt = order.indexOf(position);
  if (seenAt !== -1 && seenAt < done) return true;
  if (position === start + run.pattern.length || peeked.includes(position)) return true;
  // `while (text[s + j] === pattern[j] && j >= 0)` strays one to the left; `at(-1)` wraps round.
  const leftmost = Math.min(order[0]!, order.at(-1)!);
  const stray = (leftmost - 1 + run.text.length) % run.text.length;
  return (
    position === stray && done === order.length && order.every((at) => matchesAt(run, window, at))
  );
}

/** Windows past the last one that hang off the text, but still compare something inside it. */
function overhang(run: Run, step: 1 | -1, direction: Direction): Window[] {
  const { pattern, text, windows } = run;
  const last = windows.at(-1);
  const edge = step === 1 ? text.length - pattern.length : 0;
  if (last?.start !== edge || isOccurrence(run, edge)) return [];
  return Array.from({ length: pattern.length - 1 }, (_, gap) => edge + step * (gap + 1))
    .map((start) => ({ ...last, start, compared: scan(pattern, text, start, direction) }))
    .filter(({ compared }) => compared.length > 0);
}

/** Most right answers read just what the reference did, which is much quicker to see. */
function readsAsRecorded(reads: readonly number[], { windows }: Run): boolean {
  let at = 0;
  for (const { compared, peeked } of windows) {
    for (const position of compared) if (reads[at++] !== position) return false;
    for (const position of peeked) if (reads[at] === position) at++;
  }
  return at === reads.length;
}

/** A search with one loop runs until the text ends, so it may also try windows that cannot fit. */
export function followsWindows(reads: readonly number[], run: Run, options: Options): boolean {
  if (options.direction && readsAsRecorded(reads, run)) return true;
  const followsThen = (extra: Window[]) =>
    follows(reads, { ...run, windows: [...run.windows, ...extra] }, run.windows.length, options);
  if (followsThen([])) return true;
  const tails = [
    options.direction === "right-to-left" ? [] : overhang(run, 1, "left-to-right"),
    options.direction === undefined ? overhang(run, -1, "right-to-left") : [],
  ];
  return tails.some((extra) => extra.length > 0 && followsThen(extra));
}

/** The windows after the first `required` may be left out. */
function follows(reads: readonly number[], run: Run, required: number, options: Options): boolean {
  const { pattern, text, windows } = run;
  const entries: Split[][] = [];
  function enter(index: number): Split[] {
    const window = windows[index];
    if (!window) return [];
    const orders =
      options.direction === undefined && index < required
        ? DIRECTIONS.map((direction) => scan(pattern, text, window.start, direction))
        : [window.compared];
    return (entries[index] ??= orders.map((order) => ({ index, order, done: 0 })));
  }

  let splits = enter(0);
  let next: Split[] = [];
  function keep(index: number, order: Split["order"], done: number, position: number): void {
    for (const kept of next) if (kept.order === order && kept.done === done) return;
    next.push({ index, order, done });
    if (done < order.length) return;
    for (const entry of enter(index + 1)) {
      keep(entry.index, entry.order, 0, position);
      // The character just read may be kept for the next window's first comparison.
      if (entry.order[0] === position) keep(entry.index, entry.order, 1, position);
    }
  }
  for (const position of reads) {
    for (const split of splits) {
      const { index, order, done } = split;
      if (position === order[done]) keep(index, order, done + 1, position);
      else if (isAside(position, split, windows[index]!, run)) keep(index, order, done, position);
    }
    if (next.length === 0) return false;
    splits = next;
    next = [];
  }
  const isAtEnd = ({ index, order, done }: Split) => index >= required - 1 && done === order.length;
  return options.isUnfinished || windows.length === 0 || splits.some(isAtEnd);
}
