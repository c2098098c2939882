// A good heap, but isEmpty looks at every index, with a built-in as its callback.
// findings: cost
export class IndexMinPQ {
  n = 0;
  pq: number[] = [];
  qp: number[];
  keys: number[] = [];

  constructor(capacity: number) {
    this.qp = Array(capacity).fill(0);
  }

  isEmpty() {
    return !this.qp.some(Boolean);
  }

  contains(i: number) {
    return this.qp[i] !== 0;
  }

  insert(i: number, key: number) {
    this.pq[++this.n] = i;
    this.qp[i] = this.n;
    this.decreaseKey(i, key);
  }

  decreaseKey(i: number, key: number) {
    this.keys[i] = key;
    for (let k = this.qp[i]; k > 1 && this.less(k, k >> 1); k >>= 1) this.exch(k, k >> 1);
  }

  delMin() {
    const min = this.pq[1];
    this.exch(1, this.n--);
    this.qp[min] = 0;
    for (let k = 1, j = 2; j <= this.n; k = j, j *= 2) {
      if (j < this.n && this.less(j + 1, j)) j++;
      if (!this.less(j, k)) break;
      this.exch(k, j);
    }
    return min;
  }

  less(a: number, b: number) {
    return this.keys[this.pq[a]] < this.keys[this.pq[b]];
  }

  exch(a: number, b: number) {
    [this.pq[a], this.pq[b]] = [this.pq[b], this.pq[a]];
    this.qp[this.pq[a]] = a;
    this.qp[this.pq[b]] = b;
  }
}
