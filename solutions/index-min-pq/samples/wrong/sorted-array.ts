// Finds each place by binary search, but splice then moves the rest.
// findings: cost
export class IndexMinPQ {
  sorted: number[] = [];
  keys = new Map<number, number>();

  isEmpty() {
    return this.sorted.length === 0;
  }

  contains(index: number) {
    return this.keys.has(index);
  }

  insert(index: number, key: number) {
    this.keys.set(index, key);
    this.sorted.splice(this.placeOf(index), 0, index);
  }

  decreaseKey(index: number, key: number) {
    this.sorted.splice(this.placeOf(index), 1);
    this.insert(index, key);
  }

  delMin() {
    this.keys.delete(this.sorted[0]);
    return this.sorted.shift()!;
  }

  placeOf(index: number) {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = this.sorted[middle];
      if ((this.keys.get(other)! - this.keys.get(index)! || other - index) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
