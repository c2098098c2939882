version: 1
mutants:
  - in: KMP
    from: let s = 0;
    to: let s = -1;
    reason: It only adds window -1, which fails on its first read. That lies outside the text and earns advice.
  - in: KMP
    from: let k = 0;
    to: let k = -1;
    reason: Both strings are undefined at -1, so k becomes 0 after one read outside the text, which earns advice.
  - in: KMP
    from: while (s <= text.length - m) {
    to: while (s <= text.length + m) {
    reason: It goes on to the end of the text, still in one pass. No window there can match, and the reads outside earn advice.
