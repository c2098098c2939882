version: 1
mutants:
  - in: preProcBadCharac
    from: for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
    to: for (let j = -1; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
    reason: The code before the pattern is NaN, which is no index, so all 256 entries are the same.
  - in: preProcBadCharac
    from: for (let j = 0; j < m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
    to: for (let j = 0; j <= m; j++) distUlt[pattern.charCodeAt(j)] = m - 1 - j;
    reason: The code after the pattern is NaN, which is no index, so all 256 entries are the same.
