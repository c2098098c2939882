// A generator yields the Z-values, and each one fills the entries that it newly fits.
function* zValues(units: string[]): Generator<[shift: number, length: number]> {
  const z = [0];
  let box = { from: 0, to: 0 };
  for (let at = 1; at <= units.length; at++) {
    let length = Math.max(0, Math.min(z[at - box.from] ?? 0, box.to - at));
    while (at + length < units.length && units[length] === units[at + length]) length += 1;
    if (at + length > box.to) box = { from: at, to: at + length };
    z.push(length);
    yield [at, length];
  }
}

export function preProcGoodSuffFast(pattern: string): number[] {
  const m = pattern.length;
  const byLength: number[] = [];
  for (const [shift, length] of zValues(pattern.split("").reverse())) {
    const fitsUpTo = shift + length === m ? m : length;
    while (byLength.length < fitsUpTo) byLength.push(shift);
  }
  return byLength.reverse();
}
