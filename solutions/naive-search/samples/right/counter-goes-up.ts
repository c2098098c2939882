// The counter goes up and is subtracted from the window's end.
export function naiveSearch(palavra: string, texto: string): number {
  const m = palavra.length, n = texto.length;
  let ocorrências = 0;
  for (let fim = m - 1; fim < n; fim++) {
    let iguais = 0;
    while (iguais < m && palavra[m - 1 - iguais] == texto[fim - iguais]) iguais++;
    if (iguais >= m) ocorrências++;
  }
  return ocorrências;
}
