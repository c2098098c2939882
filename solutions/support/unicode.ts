/** Inputs on which a search goes wrong if it keeps only a code's low byte, or joins surrogates. */
export const BEYOND_BYTES: [pattern: string, text: string][] = [
  ["ключ", "включи ключ, ключник"],
  ["文字", "文文字列と文字"],
  ["qű", "qqűqqqű"],
  ["\uffffq\u0100", "q\uffff\uffffq\u0100\xffq\x00"],
  ["🙂q", "q🙂q🙃qqq🙂q"],
  ["🙂🙂", "q🙂🙂🙂"],
  ["\ude42q", "🙂q\ude42\ude42q"],
];
