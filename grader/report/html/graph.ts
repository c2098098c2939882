import { Graph, layout } from "@dagrejs/dagre";
import type { Arc, GraphPicture } from "../../model/picture.ts";
import type { Renderer } from "../renderer.ts";

interface Point {
  x: number;
  y: number;
}

const RADIUS = 16;

const round = ({ x, y }: Point) => ({ x: Math.round(x), y: Math.round(y) });
const spell = ({ x, y }: Point) => `${Math.round(x)} ${Math.round(y)}`;
const angleOf = (from: Point, to: Point) => Math.atan2(to.y - from.y, to.x - from.x);

function rimOf(centre: Point, towards: Point): Point {
  const angle = angleOf(centre, towards);
  return { x: centre.x + RADIUS * Math.cos(angle), y: centre.y + RADIUS * Math.sin(angle) };
}

/** A smooth path from one circle to another, drawn towards each of the layout's bends. */
function curveThrough(from: Point, bends: Point[], to: Point) {
  const end = rimOf(to, bends.at(-1)!);
  const curves = bends.map((bend, index) => {
    const next = bends[index + 1];
    const stop = next ? { x: (bend.x + next.x) / 2, y: (bend.y + next.y) / 2 } : end;
    return `Q ${spell(bend)} ${spell(stop)}`;
  });
  return {
    path: `M ${spell(rimOf(from, bends[0]!))} ${curves.join(" ")}`,
    head: { ...round(end), degrees: Math.round((angleOf(bends.at(-1)!, to) * 180) / Math.PI) },
  };
}

/** The arcs in `tree` are drawn bold. */
export function drawGraph(
  { vertexCount, arcs }: GraphPicture,
  renderer: Renderer,
  tree: readonly Arc[] = [],
): string {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", ranksep: 30, nodesep: 36, marginx: 12, marginy: 12 });
  const vertices = Array.from({ length: vertexCount }, (_, name) => {
    const vertex = { name, width: 2 * RADIUS, height: 2 * RADIUS, x: 0, y: 0 };
    graph.setNode(String(name), vertex);
    return vertex;
  });
  const edges = arcs.map((arc, index) => {
    const edge = { width: 24, height: 12, labelpos: "c", x: 0, y: 0, points: [] as Point[] };
    graph.setEdge(String(arc.from), String(arc.to), edge, String(index));
    return { arc, edge };
  });
  layout(graph);

  return renderer.render("html/graph.html", {
    ...(graph.graph() as object),
    radius: RADIUS,
    vertices,
    arcs: edges.map(({ arc, edge }) => ({
      ...arc,
      ...curveThrough(vertices[arc.from]!, edge.points.slice(1, -1), vertices[arc.to]!),
      label: round(edge),
      isInTree: tree.includes(arc),
    })),
  });
}
