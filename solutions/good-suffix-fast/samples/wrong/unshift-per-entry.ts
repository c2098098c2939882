// Is linear, but for putting each entry at the front of the array. Earns half.
// findings: cost
export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const agree = agreements(pattern);
  const alcance: number[] = [];
  let d = 1;
  for (let k = 1; k <= m; k++) {
    while (agree[d] < Math.min(k, m - d)) d++;
    alcance.unshift(d);
  }
  return alcance;
}

function agreements(pattern: string): number[] {
  const m = pattern.length;
  const reversed = pattern.split("").reverse();
  const agree: number[] = [];
  let best = 0;
  let frontier = 0;
  for (let d = 1; d <= m; d++) {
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
