// Keeps its keys in a Float32Array, which rounds large ones together.
// findings: wrong-answer
export class IndexMinPQ {
  #t: Int32Array;
  #k: Float32Array;
  #n: number;
  constructor(c: number) {
    this.#n = Math.max(2, c);
    this.#t = new Int32Array(2 * this.#n).fill(-1);
    this.#k = new Float32Array(this.#n);
  }
  #set(i: number, v: number) {
    const t = this.#t;
    let p = i + this.#n;
    t[p] = v;
    while ((p >>= 1)) {
      const a = t[2 * p],
        b = t[2 * p + 1];
      t[p] = a < 0 ? b : b < 0 ? a : this.#k[b] < this.#k[a] ? b : a;
    }
  }
  isEmpty() {
    return this.#t[1] < 0;
  }
  contains(i: number) {
    return this.#t[i + this.#n] >= 0;
  }
  insert(i: number, k: number) {
    this.#k[i] = k;
    this.#set(i, i);
  }
  decreaseKey(i: number, k: number) {
    this.insert(i, k);
  }
  delMin() {
    const i = this.#t[1];
    this.#set(i, -1);
    return i;
  }
}
