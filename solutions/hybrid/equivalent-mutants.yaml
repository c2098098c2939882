version: 1
mutants:
  - in: BoyerMoore
    from: while (s <= n - m) {
    to: while (s <= n + m) {
    reason:
      It only adds windows past the last. Each fails on its first read, which lies outside the text
      and earns advice.
  - in: BoyerMoore
    from: if (s + m === n) break;
    to: if (s - m === n) break;
    reason:
      The guard never holds. After the last window the look-ahead lies outside the text, which earns
      advice, and the NaN shift ends the loop.
  - in: BoyerMoore
    from: if (s + m === n) break;
    to: if (s + m === n) {}
    reason:
      After the last window the look-ahead lies outside the text, which earns advice, and the NaN
      shift ends the loop.
  - in: BoyerMoore
    from: "const goodSuffixShift = j === m - 1 ? 1 : alcance[j + 1];"
    to: "const goodSuffixShift = j === m - 1 ? 0 : alcance[j + 1];"
    reason: The bad-character shift is at least 1, so the larger of the two is the same.
