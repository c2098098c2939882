version: 1
mutants:
  - in: agreements
    from: let best = 0;
    to: let best = -1;
    reason: The first value of best is replaced before anything reads it.
  - in: agreements
    from: let best = 0;
    to: let best = 1;
    reason: The first value of best is replaced before anything reads it.
  - in: agreements
    from: let frontier = 0;
    to: let frontier = -1;
    reason: The first shift is 1, which is not before this frontier either, so it is compared from scratch.
  - in: agreements
    from: let frontier = 0;
    to: let frontier = 1;
    reason: The first shift is 1, which is not before this frontier either, so it is compared from scratch.
  - in: agreements
    from: for (let d = 1; d <= m; d++) {
    to: for (let d = 1; d < m; d++) {
    reason: It leaves agree[m] undefined, which is no more below 0 than 0 is, so d still stops at m.
  - in: agreements
    from: "let k = d < frontier ? Math.min(agree[d - best], frontier - d) : 0;"
    to: "let k = d <= frontier ? Math.min(agree[d - best], frontier - d) : 0;"
    reason: At the frontier, the minimum is 0 as well.
  - in: agreements
    from: while (d + k < m && reversed[k] === reversed[d + k]) k++;
    to: while (d + k <= m && reversed[k] === reversed[d + k]) k++;
    reason: The read past the pattern's end is undefined, which equals no character and ends the loop there.
  - in: agreements
    from: while (d + k < m && reversed[k] === reversed[d + k]) k++;
    to: while (d - k < m && reversed[k] === reversed[d + k]) k++;
    reason: The read past the pattern's end is undefined, which equals no character and ends the loop there.
  - in: agreements
    from: if (d + k > frontier) {
    to: if (d + k >= frontier) {
    reason: Of two shifts that reach equally far, either serves as best.
