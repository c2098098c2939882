// Builds every move of the automaton, over the pattern's own letters.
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

export function KMP(pattern: string, text: string): number {
  const b = preProcKmp(pattern),
    m = pattern.length;
  const letters = [...new Set(pattern.split(""))];
  const dfa: Record<string, number>[] = [];
  for (let k = 0; k <= m; k++) {
    dfa[k] = {};
    for (const l of letters) dfa[k][l] = pattern[k] === l ? k + 1 : k ? dfa[b[k - 1]][l] : 0;
  }
  let c = 0;
  for (let i = 0, k = 0; i < text.length; i++) if ((k = dfa[k][text[i]] ?? 0) === m) c++;
  return c;
}
