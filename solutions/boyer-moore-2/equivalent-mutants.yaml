version: 1
mutants:
  - in: BoyerMoore2
    from: while (s <= text.length - m) {
    to: while (s <= text.length + m) {
    reason:
      It only adds windows past the last. Each fails on its first read, which lies outside the text
      and earns advice.
