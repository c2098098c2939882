version: 1
mutants:
  - in: IndexMinPQ.insert
    from: "throw new Error(`cannot insert ${index}: it is already in the queue.`);"
    to: "{}"
    reason: The task asks for no check of misuse. This one is for the answers to dijkstra.
  - in: IndexMinPQ.decreaseKey
    from: "throw new Error(`cannot decrease the key of ${index}: it is not in the queue.`);"
    to: "{}"
    reason: The task asks for no check of misuse. This one is for the answers to dijkstra.
  - in: IndexMinPQ.decreaseKey
    from: if (key > this.keyOf[index])
    to: if (key >= this.keyOf[index])
    reason: The task promises a smaller key, so an answer may refuse an equal one.
  - in: IndexMinPQ.decreaseKey
    from: throw new Error(`cannot decrease the key of ${index} from ${this.keyOf[index]} to ${key}.`);
    to: "{}"
    reason: The task asks for no check of misuse. This one is for the answers to dijkstra.
  - in: IndexMinPQ.swim
    from: if (slot > 0 && this.isSmaller(slot, parent)) {
    to: if (slot >= 0 && this.isSmaller(slot, parent)) {
    reason: The top's parent is slot -1, whose key is undefined, and nothing is smaller than that.
  - in: IndexMinPQ.sink
    from: "const child = right < this.heap.length && this.isSmaller(right, left) ? right : left;"
    to: "const child = right <= this.heap.length && this.isSmaller(right, left) ? right : left;"
    reason: The key of the slot past the end is undefined, which is never smaller.
  - in: IndexMinPQ.sink
    from: if (child < this.heap.length && this.isSmaller(child, slot)) {
    to: if (child <= this.heap.length && this.isSmaller(child, slot)) {
    reason: The key of the slot past the end is undefined, which is never smaller.
  - in: IndexMinPQ.isSmaller
    from: return this.keyOf[this.heap[a]] < this.keyOf[this.heap[b]];
    to: return this.keyOf[this.heap[a]] <= this.keyOf[this.heap[b]];
    reason: It only breaks ties the other way, and any tie-break is right.
