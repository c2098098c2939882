import { test } from "vitest";
import { graphOf } from "../../exercises/support/graphs.ts";
import { expectOrders } from "../../exercises/support/orders.ts";
import { topologicalSort } from "../../exercises/topological-sort/topological-sort.ts";
import { longPath, randomDags, randomGraphs } from "../support/random-graphs.ts";

test("edge cases", () => {
  expectOrders(topologicalSort, [
    graphOf(12),
    graphOf(5, "4>3 2>1"),
    graphOf(4, "3>1:0 1>2:-4 2>0:0.5"),
    graphOf(4, "2>1 2>1 2>1 1>0 3>0 3>0"),
    graphOf(12, "11>1 1>10 10>2 1>2"),
  ]);
});

test("cycles that are easy to miss", () => {
  expectOrders(topologicalSort, [
    graphOf(4, "0>1 1>2 2>3 3>3"),
    graphOf(5, "0>1 3>4 4>3"),
    graphOf(5, "1>2 2>3 3>4 4>1 4>0"),
    graphOf(4, "0>1:0 1>2:0 2>3:0 3>1:0"),
    graphOf(5, "0>1 1>2 2>3 3>4 4>0"),
  ]);
});

test("random DAGs", () => {
  expectOrders(topologicalSort, [
    ...randomDags({ count: 25, vertexCount: 5, arcCount: 7, seed: 1 }),
    ...randomDags({ count: 5, vertexCount: 14, arcCount: 30, weights: [-3, 3], seed: 2 }),
  ]);
});

test("random graphs, with and without cycles", () => {
  expectOrders(topologicalSort, randomGraphs({ count: 25, vertexCount: 8, arcCount: 6, seed: 3 }));
});

test("large graphs", () => {
  const manyArcs = graphOf(3, `${"2>1 ".repeat(256)} 1>0`);
  expectOrders(topologicalSort, [longPath(1), manyArcs]);
});
