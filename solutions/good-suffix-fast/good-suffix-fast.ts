/** Entry `i` is how far to shift once `pattern[i..]` has matched. Linear time. */
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const agree = agreements(pattern);
  const alcance = Array<number>(m);
  // A shift that fails for one suffix fails for every longer one, so d never goes back.
  let d = 1;
  for (let k = 1; k <= m; k++) {
    while (agree[d] < Math.min(k, m - d)) d++;
    alcance[m - k] = d;
  }
  return alcance;
}

/** Entry `d`, from 1 to `m`: how many characters at the pattern's end recur `d` places earlier. */
function agreements(pattern: string): number[] {
  const m = pattern.length;
  const reversed = pattern.split("").reverse();
  const agree: number[] = [];
  let best = 0;
  let frontier = 0;
  for (let d = 1; d <= m; d++) {
    // Up to the frontier, shift d meets the same characters as shift d - best did.
    let k = d < frontier ? Math.min(agree[d - best], frontier - d) : 0;
    while (d + k < m && reversed[k] === reversed[d + k]) k++;
    agree[d] = k;
    if (d + k > frontier) {
      best = d;
      frontier = d + k;
    }
  }
  return agree;
}
