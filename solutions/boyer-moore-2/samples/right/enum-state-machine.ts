// A state machine, with an enum and a switch.
import { preProcGoodSuff } from "../good-suffix-table/good-suffix-table.ts";

enum State {
  Align,
  Compare,
  Shift,
  Done,
}

export function BoyerMoore2(pattern: string, text: string): number {
  const alcance = preProcGoodSuff(pattern);
  const m = pattern.length;
  let state = State.Align as State;
  let count = 0, s = 0, j = 0;
  for (;;) {
    switch (state) {
      case State.Align:
        j = m - 1;
        state = s + m > text.length ? State.Done : State.Compare;
        break;
      case State.Compare:
        if (pattern[j] !== text[s + j] || --j < 0) state = State.Shift;
        break;
      case State.Shift:
        if (j < 0) count++;
        s += j === m - 1 ? 1 : alcance[j + 1];
        state = State.Align;
        break;
      default:
        return count;
    }
  }
}
