version: 1
mutants:
  - in: preProcRight
    from: for (let j = 0; j < pattern.length; j++) right[pattern.charCodeAt(j)] = j;
    to: for (let j = -1; j < pattern.length; j++) right[pattern.charCodeAt(j)] = j;
    reason: The code before the pattern is NaN, which is no index, so all 256 entries are the same.
  - in: preProcRight
    from: for (let j = 0; j < pattern.length; j++) right[pattern.charCodeAt(j)] = j;
    to: for (let j = 0; j <= pattern.length; j++) right[pattern.charCodeAt(j)] = j;
    reason: The code after the pattern is NaN, which is no index, so all 256 entries are the same.
  - in: BoyerMooreSearcher.search
    from: while (s <= text.length - m) {
    to: while (s <= text.length + m) {
    reason: It only adds windows past the last. Each fails on its first read, which lies outside the text and earns advice.
  - in: BoyerMooreSearcher.search
    from: while (j >= 0 && pattern[j] === text[s + j]) j--;
    to: while (j >= -1 && pattern[j] === text[s + j]) j--;
    reason: After a full match it reads one place left of the window, which earns advice, and j stays negative.
