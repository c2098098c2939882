version: 1
mutants:
  - in: lastOccurrence
    from: for (let s = text.length - m; s >= 0; s--) {
    to: for (let s = text.length + m; s >= 0; s--) {
    reason: It only adds windows beyond the text's end. Each fails on its first read, which earns advice.
  - in: lastOccurrence
    from: while (j >= 0 && pattern[j] === text[s + j]) j--;
    to: while (j >= -1 && pattern[j] === text[s + j]) j--;
    reason: After a full match it reads one place left of the window, which earns advice, and j stays negative.
  - in: lastOccurrence
    from: for (let s = text.length - m; s >= 0; s--) {
    to: for (let s = text.length - m; s >= -1; s--) {
    reason: It only adds a window that hangs off the text's start, as the one-loop form does. It cannot match.
