// Returns instances of a class, with a field to spare.
class Input {
  pattern = "";
  text = "";
  constructor(m: number, n: number, readonly letter: string) {
    while (this.pattern.length < m) this.pattern += letter;
    while (this.text.length < n) this.text += "0";
  }
}

export const worstCase = (m: number, n: number) => new Input(m, n, "0");
export const bestCase = (m: number, n: number) => new Input(m, n, "1");
