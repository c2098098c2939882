// Turns the table into an automaton that remembers each move it has worked out.
export function preProcKmp(pattern: string): number[] {
  const border = [0];
  let k = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (k > 0 && pattern[k] !== pattern[i]) k = border[k - 1];
    if (pattern[k] === pattern[i]) k++;
    border.push(k);
  }
  return border;
}

class Automaton {
  private readonly moves = new Map<string, number>();
  private readonly border: number[];

  constructor(private readonly pattern: string) {
    this.border = preProcKmp(pattern);
  }

  move(state: number, letter: string): number {
    if (this.pattern[state] === letter) return state + 1;
    if (state === 0) return 0;
    const key = `${state} ${letter}`;
    if (!this.moves.has(key)) this.moves.set(key, this.move(this.border[state - 1], letter));
    return this.moves.get(key)!;
  }
}

export function KMP(pattern: string, text: string): number {
  const automaton = new Automaton(pattern);
  let [state, count] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    state = automaton.move(state, text[i]);
    if (state === pattern.length) count++;
  }
  return count;
}
