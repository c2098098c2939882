import { test } from "vitest";
import { acyclicSP, pathTo } from "../../exercises/acyclic-sp/acyclic-sp.ts";
import { fromEverySource, fromSource, graphOf } from "../../exercises/support/graphs.ts";
import { expectPathsRead, expectShortestPaths } from "../../exercises/support/shortest-paths.ts";
import { longPath, randomDags } from "../support/random-graphs.ts";

test("edge cases", () => {
  const graphs = [
    graphOf(4, "3>2:0 2>1:0 1>0:0 3>0:0"),
    graphOf(4, "2>0:1 2>3:2 0>1:2 3>1:1"),
    graphOf(3, "1>2:4 1>2:-4 1>2:0 2>0:3"),
    graphOf(4, "0>1:-1 1>2:7 0>2:7 2>3:-6"),
  ];
  expectShortestPaths(acyclicSP, fromEverySource(graphs));
});

test("fractional and very large weights", () => {
  const graphs = [
    graphOf(3, "0>1:0.75 0>2:0.25 2>1:0.25"),
    graphOf(3, "0>2:3000000001 2>1:-7000000000"),
    graphOf(3, "0>1:1e30"),
  ];
  expectShortestPaths(acyclicSP, fromSource(0, graphs));
});

test("random DAGs", () => {
  const small = randomDags({ count: 5, vertexCount: 5, arcCount: 9, weights: [-3, 3], seed: 1 });
  const larger = randomDags({
    count: 6,
    vertexCount: 12,
    arcCount: 36,
    weights: [-9, 20],
    seed: 2,
  });
  expectShortestPaths(acyclicSP, [...fromEverySource(small), ...fromSource(0, larger)]);
});

test("a long path", () => {
  expectShortestPaths(acyclicSP, [[longPath(-1), 0]]);
});

test("pathTo, where the source is not the only vertex at distance 0", () => {
  expectPathsRead(pathTo, graphOf(5, "2>4:0 4>0:3 0>1:-3 3>2:1"), 2);
});

test("pathTo on larger trees", () => {
  const [graph] = randomDags({
    count: 1,
    vertexCount: 12,
    arcCount: 30,
    weights: [-9, 9],
    seed: 3,
  });
  expectPathsRead(pathTo, graph, 0);
  expectPathsRead(pathTo, longPath(2), 0, [7]);
});
