// One loop for the table, and one for the search that stops when too little text is left.
export function preProcKmp(pattern: string): number[] {
  const lps = new Array<number>(pattern.length).fill(0);
  let [i, length] = [1, 0];
  while (i < pattern.length) {
    if (pattern[i] === pattern[length]) lps[i++] = ++length;
    else if (length) length = lps[length - 1];
    else i++;
  }
  return lps;
}

export function KMP(pattern: string, text: string): number {
  const lps = preProcKmp(pattern);
  let [i, j, found] = [0, 0, 0];
  while (text.length - i >= pattern.length - j) {
    if (pattern.charAt(j) === text.charAt(i)) {
      i++;
      j++;
    }
    if (j === pattern.length) {
      found++;
      j = lps[j - 1];
    } else if (i < text.length && pattern.charAt(j) !== text.charAt(i)) {
      if (j > 0) j = lps[j - 1];
      else i++;
    }
  }
  return found;
}
