// A 4-ary heap in typed arrays and #private fields, which moves a gap instead of swapping.
export class IndexMinPQ {
  static readonly #ARITY = 4;
  #size = 0;
  readonly #items: Int32Array;
  readonly #places: Int32Array;
  readonly #keys: Float64Array;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity);
    this.#places = new Int32Array(capacity).fill(-1);
    this.#keys = new Float64Array(capacity);
  }

  isEmpty = () => !this.#size;
  contains = (index: number) => this.#places[index] >= 0;

  insert(index: number, key: number): void {
    if (this.contains(index)) throw new RangeError(`${index} is already in the queue`);
    this.#rise(this.#size++, index, key);
  }

  decreaseKey(index: number, key: number): void {
    if (!this.contains(index) || key >= this.#keys[this.#places[index]])
      throw new RangeError("not a decrease");
    this.#rise(this.#places[index], index, key);
  }

  delMin(): number {
    if (this.isEmpty()) throw new RangeError("the queue is empty");
    const top = this.#items[0];
    const size = --this.#size;
    let gap = 0;
    for (let first = 1; first < size; first = gap * IndexMinPQ.#ARITY + 1) {
      const children = this.#keys.subarray(first, Math.min(first + IndexMinPQ.#ARITY, size));
      const child = first + children.indexOf(Math.min(...children));
      this.#put(gap, this.#items[child], this.#keys[child]);
      gap = child;
    }
    this.#rise(gap, this.#items[size], this.#keys[size]);
    this.#places[top] = -1;
    return top;
  }

  #rise(gap: number, index: number, key: number): void {
    while (gap > 0) {
      const parent = Math.trunc((gap - 1) / IndexMinPQ.#ARITY);
      if (this.#keys[parent] <= key) break;
      this.#put(gap, this.#items[parent], this.#keys[parent]);
      gap = parent;
    }
    this.#put(gap, index, key);
  }

  #put(place: number, index: number, key: number): void {
    this.#items[place] = index;
    this.#keys[place] = key;
    this.#places[index] = place;
  }
}
