version: 1
mutants:
  - in: preProcStrongSuff
    from: for (let d = m - 1; d >= 1; d--) {
    to: for (let d = m + 1; d >= 1; d--) {
    reason: The extra shifts come first, and a shift of m puts every entry back to m.
  - in: preProcStrongSuff
    from: for (let d = m - 1; d >= 1; d--) {
    to: for (let d = m - 0; d >= 1; d--) {
    reason: A shift of m writes m into entries that hold it already.
  - in: preProcStrongSuff
    from: while (j > d && pattern[j - 1] === pattern[j - 1 - d]) j--;
    to: while (j >= d && pattern[j - 1] === pattern[j - 1 - d]) j--;
    reason: At j = d the shifted pattern is undefined, which equals no character and ends the loop there.
  - in: BoyerMooreStrong
    from: while (s <= text.length - m) {
    to: while (s <= text.length + m) {
    reason: It only adds windows past the last. Each fails on its first read, which lies outside the text and earns advice.
