version: 1
mutants:
  - in: BoyerMoore1Skip
    from: while (s <= n - m) {
    to: while (s <= n + m) {
    reason: It only adds windows past the last. Each fails on its first read, which lies outside the text and earns advice.
  - in: BoyerMoore1Skip
    from: while (j >= 0 && pattern[j] === text[s + j]) j--;
    to: while (j >= -1 && pattern[j] === text[s + j]) j--;
    reason: After a full match it reads one place left of the window, which earns advice, and j stays negative.
  - in: BoyerMoore1Skip
    from: if (s + m === n) break;
    to: if (s - m === n) break;
    reason: Without the guard, the last window's look-ahead lies outside the text, which earns advice, and the NaN shift ends the loop.
  - in: BoyerMoore1Skip
    from: if (s + m === n) break;
    to: if (s + m === n) {}
    reason: Without the guard, the last window's look-ahead lies outside the text, which earns advice, and the NaN shift ends the loop.
  - in: BoyerMoore1Skip
    from: while (s < n && text[s] !== first) s++;
    to: while (s <= n && text[s] !== first) s++;
    reason: A scan that finds nothing reads once past the text, which earns advice, and the search still ends.
