version: 1
mutants:
  - in: naiveSearch
    from: for (let s = 0; s <= text.length - m; s++) {
    to: for (let s = 0; s <= text.length + m; s++) {
    reason:
      It only adds windows past the last. Each fails on its first read, which lies outside the text
      and earns advice.
  - in: naiveSearch
    from: while (j >= 0 && pattern[j] === text[s + j]) j--;
    to: while (j >= -1 && pattern[j] === text[s + j]) j--;
    reason:
      After a full match it reads one place left of the window, which earns advice, and j stays
      negative.
