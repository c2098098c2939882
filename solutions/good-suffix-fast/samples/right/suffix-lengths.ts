// Never reverses: measures the suffix that ends at each index, in typed arrays.
export function preProcGoodSuffFast(x: string) {
  const m = x.length;
  const ending = new Int32Array(m);
  let low = m - 1;
  let high = m - 1;
  for (let i = m - 2; i >= 0; i--) {
    const twin = ending[i + m - 1 - high];
    if (i > low && twin < i - low) {
      ending[i] = twin;
      continue;
    }
    low = Math.min(low, i);
    high = i;
    while (low >= 0 && x.charCodeAt(low) === x.charCodeAt(low + m - 1 - high)) low--;
    ending[i] = high - low;
  }
  const reach = new Uint32Array(m);
  for (let i = m - 1, q = m - 1; i >= 0; i--) {
    while (q > 0 && ending[q - 1] < m - i && ending[q - 1] < q) q--;
    reach[i] = m - q;
  }
  return reach;
}
