version: 1
mutants:
  - in: firstOccurrence
    from: for (let s = 0; s <= text.length - m; s++) {
    to: for (let s = -1; s <= text.length - m; s++) {
    reason: It only adds window -1, which fails on its first read. That lies outside the text and earns advice.
  - in: firstOccurrence
    from: for (let s = 0; s <= text.length - m; s++) {
    to: for (let s = 0; s <= text.length + m; s++) {
    reason: It only adds windows that hang off the text's end, as the one-loop form does. None can match.
