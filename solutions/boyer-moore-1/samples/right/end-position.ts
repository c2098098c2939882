// Tracks the window's end, counted from 1, and steps past the last window instead of breaking.
import { preProcBadCharac } from "../bad-character-table/bad-character-table.ts";

export function BoyerMoore1(palavra: string, texto: string): number {
  const m = palavra.length, n = texto.length;
  const distancias = preProcBadCharac(palavra);
  let total = 0;
  let fim = m;
  while (fim <= n) {
    let iguais = 0;
    while (iguais < m && palavra[m - iguais - 1] === texto[fim - iguais - 1]) iguais++;
    if (iguais === m) total++;
    if (fim === n) fim += 1;
    else fim += 1 + distancias[texto[fim].charCodeAt(0)];
  }
  return total;
}
