// A label lets a mismatch jump straight to the next window.
export function naiveSearch(pattern: string, text: string): number {
  let total = 0;
  windows: for (let start = 0; start + pattern.length <= text.length; ++start) {
    for (let k = pattern.length; k-- > 0; ) {
      if (text.charAt(start + k) !== pattern.charAt(k)) continue windows;
    }
    ++total;
  }
  return total;
}
