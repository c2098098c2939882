// The definition word for word, with slice and endsWith.
export function preProcGoodSuff(pattern: string): number[] {
  return pattern.split("").map((_, i) => {
    const suffix = pattern.slice(i);
    for (let q = pattern.length - 1; ; q--) {
      const prefix = pattern.slice(0, q);
      if (prefix.endsWith(suffix) || suffix.endsWith(prefix)) return pattern.length - q;
    }
  });
}
