version: 1
mutants:
  - in: BoyerMooreUltDif
    from: while (s <= text.length - m) {
    to: while (s <= text.length + m) {
    reason:
      It only adds windows past the last. Each fails on its first read, which lies outside the text
      and earns advice.
  - in: BoyerMooreUltDif
    from: while (j >= 0 && pattern[j] === text[s + j]) j--;
    to: while (j >= -1 && pattern[j] === text[s + j]) j--;
    reason:
      After a full match it reads one place left of the window, which earns advice, and j stays
      negative.
  - in: BoyerMooreUltDif
    from: "s += j < 0 ? 1 : j - ultDif[j];"
    to: "s += j <= 0 ? 1 : j - ultDif[j];"
    reason: ultDif[0] is always -1, so a mismatch at index 0 shifts by 1 either way.
