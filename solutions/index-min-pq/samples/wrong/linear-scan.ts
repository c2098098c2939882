// Scans every key in delMin.
// findings: cost
export class IndexMinPQ {
  keys = new Map<number, number>();

  isEmpty() {
    return this.keys.size === 0;
  }

  contains(index: number) {
    return this.keys.has(index);
  }

  insert(index: number, key: number) {
    this.keys.set(index, key);
  }

  decreaseKey(index: number, key: number) {
    this.keys.set(index, key);
  }

  delMin() {
    let best = -1;
    for (const [index, key] of this.keys) if (best < 0 || key < this.keys.get(best)!) best = index;
    this.keys.delete(best);
    return best;
  }
}
