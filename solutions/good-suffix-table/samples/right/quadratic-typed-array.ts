// Carries the shift from one suffix to the next longer one, in an Int32Array.
export function preProcGoodSuff(pattern: string): Int32Array {
  const alcance = new Int32Array(pattern.length);
  const fits = (i: number, shift: number) => {
    for (let j = Math.max(i, shift); j < pattern.length; j++) {
      if (pattern[j] !== pattern[j - shift]) return false;
    }
    return true;
  };
  for (let i = pattern.length - 1, shift = 1; i >= 0; i--) {
    while (!fits(i, shift)) shift++;
    alcance[i] = shift;
  }
  return alcance;
}
