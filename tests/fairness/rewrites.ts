// Ways to respell an answer without changing what it does. Each looks at one node, and gives the
// text to put in its place if it applies there.
import { Node, Project, SyntaxKind, ts } from "ts-morph";

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

const text = (node) => node?.getText() ?? "";
const holds = (node, ...kinds) =>
  kinds.some((kind) => node.isKind(kind) || node.getFirstDescendantByKind(kind));
const isLabelled = (node) => Node.isLabeledStatement(node.getParent());
const makesClosure = (node) => holds(node, SyntaxKind.ArrowFunction, SyntaxKind.FunctionExpression);
const suspends = (node) => holds(node, SyntaxKind.YieldExpression, SyntaxKind.AwaitExpression);
const hasEffect = (node) =>
  /\+\+|--|[^=!<>]=[^=]|\(/.test(text(node).replace(/\.(charAt|charCodeAt|at)\(/g, ""));

/** A plain read: not written to, called, or part of an optional chain. */
function isRead(node) {
  const parent = node.getParent();
  if (ts.isOptionalChain(node.compilerNode) || text(node).startsWith("super")) return false;
  if (Node.isBinaryExpression(parent)) {
    return (
      parent.getRight() === node || !/^[^=!<>]*=$|^(<<|>>)/.test(text(parent.getOperatorToken()))
    );
  }
  if (Node.isCallExpression(parent)) return parent.getExpression() !== node;
  return (
    Node.isVariableDeclaration(parent) ||
    Node.isReturnStatement(parent) ||
    Node.isElementAccessExpression(parent)
  );
}

const MIRRORED = {
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
  "===": "===",
  "!==": "!==",
  "==": "==",
  "!=": "!=",
};
const NEGATED = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };
const operatorOf = (node) => (Node.isBinaryExpression(node) ? text(node.getOperatorToken()) : "");
const sides = (node) => [`(${text(node.getLeft())})`, `(${text(node.getRight())})`];

/** Their names end in `$`, as no sample's does. */
const HELPERS = {
  call$: "function call$(action: () => any) {\n  return action();\n}",
  same$: "function same$(a: any, b: any) {\n  return a === b;\n}",
  itemOf$: "function itemOf$(from: any, key: any) {\n  return from[key];\n}",
  viaCharAt$: `function viaCharAt$(from: any, key: any) {
  return typeof from === "string" && Number.isInteger(key) ? from.charAt(key) || undefined : from[key];
}`,
  viaAt$: `function viaAt$(from: any, key: any) {
  return typeof from === "string" && Number.isInteger(key) && key >= 0 ? from.at(key) : from[key];
}`,
  viaCode$: `function viaCode$(from: any, key: any) {
  if (typeof from !== "string" || !Number.isInteger(key)) return from[key];
  const code = from.charCodeAt(key);
  return Number.isNaN(code) ? undefined : String.fromCharCode(code);
}`,
};

const readThrough = (helper) => (node) =>
  Node.isElementAccessExpression(node) &&
  isRead(node) &&
  `${helper}(${text(node.getExpression())}, ${text(node.getArgumentExpression())})`;

const REWRITES = {
  "for to while": (node) => {
    if (!Node.isForStatement(node) || isLabelled(node)) return undefined;
    if (holds(node, SyntaxKind.ContinueStatement) || makesClosure(node)) return undefined;
    const [start, test, step] = [
      node.getInitializer(),
      node.getCondition(),
      node.getIncrementor(),
    ].map(text);
    return `{\n${start};\nwhile (${test || "true"}) {\n{ ${text(node.getStatement())} }\n${step};\n}\n}`;
  },
  "while to for": (node) =>
    Node.isWhileStatement(node) &&
    `for (; ${text(node.getExpression())}; ) ${text(node.getStatement())}`,
  "while to do": (node) =>
    Node.isWhileStatement(node) &&
    !isLabelled(node) &&
    `{ if (${text(node.getExpression())}) do {\n${text(node.getStatement())}\n} while (${text(node.getExpression())}); }`,
  "test to break": (node) =>
    Node.isWhileStatement(node) &&
    `while (true) {\nif (!(${text(node.getExpression())})) break;\n${text(node.getStatement())}\n}`,

  "swap branches": (node) =>
    Node.isIfStatement(node) &&
    `if (!(${text(node.getExpression())})) {\n${text(node.getElseStatement())}\n} else {\n${text(node.getThenStatement())}\n}`,
  "swap arms": (node) =>
    Node.isConditionalExpression(node) &&
    `!(${text(node.getCondition())}) ? ${text(node.getWhenFalse())} : ${text(node.getWhenTrue())}`,
  "mirror a comparison": (node) =>
    operatorOf(node) in MIRRORED &&
    !hasEffect(node) &&
    sides(node)
      .toReversed()
      .join(` ${MIRRORED[operatorOf(node)]} `),
  "negate twice": (node) =>
    operatorOf(node) in NEGATED && `!(${sides(node).join(` ${NEGATED[operatorOf(node)]} `)})`,
  "spell out +=": (node) =>
    operatorOf(node) === "+=" &&
    Node.isIdentifier(node.getLeft()) &&
    `${text(node.getLeft())} = ${sides(node).join(" + ")}`,

  "extract the comparison": (node) =>
    operatorOf(node) === "===" && `same$(${sides(node).join(", ")})`,
  "extract a read": readThrough("itemOf$"),
  "extract a closure": (node) =>
    (operatorOf(node) in MIRRORED || (Node.isElementAccessExpression(node) && isRead(node))) &&
    !suspends(node) &&
    `call$(() => ${text(node)})`,
  "extract a temporary": (node) =>
    Node.isExpressionStatement(node) &&
    operatorOf(node.getExpression()) === "+=" &&
    !hasEffect(node.getExpression().getRight()) &&
    `{\nconst by${node.getEnd()}$ = ${text(node.getExpression().getRight())};\n${text(node.getExpression().getLeft())} += by${node.getEnd()}$;\n}`,

  "read by charAt": readThrough("viaCharAt$"),
  "read by at": readThrough("viaAt$"),
  "read by code": readThrough("viaCode$"),
  "read by optional chain": (node) =>
    Node.isElementAccessExpression(node) &&
    isRead(node) &&
    /^(text|pattern)$/.test(text(node.getExpression())) &&
    `${text(node.getExpression())}?.[${text(node.getArgumentExpression())}]`,
  "a computed method name": (node) =>
    Node.isPropertyAccessExpression(node) &&
    node.getName() === "charCodeAt" &&
    Node.isCallExpression(node.getParent()) &&
    node.getParent().getExpression() === node &&
    !ts.isOptionalChain(node.compilerNode) &&
    !hasEffect(node.getExpression()) &&
    `${text(node.getExpression())}["char" + "CodeAt"]`,
};

const NAMES = [
  "text",
  "pattern",
  "haystack",
  "i",
  "j",
  "m",
  "n",
  "shift",
  "table",
  "count",
  "$",
  "meter",
];

/** Names that mislead on purpose: the text may end up being called `pattern`. */
function rename(file, pick) {
  const taken = new Set(file.getDescendantsOfKind(SyntaxKind.Identifier).map(text));
  const declarations = file
    .getDescendants()
    .filter((node) => Node.isParameterDeclaration(node) || Node.isVariableDeclaration(node))
    .filter((node) => Node.isIdentifier(node.getNameNode()) && node.getName() !== "this")
    .filter((node) => !node.isExported?.() && !node.isParameterProperty?.());
  if (declarations.length === 0) return;
  const longerThanAny = "name".padEnd(
    Math.max(...Array.from(taken, ({ length }) => length)) + 1,
    "$",
  );
  const name = pick([...NAMES.filter((each) => !taken.has(each)), longerThanAny]);
  pick(declarations).getNameNode().rename(name, { usePrefixAndSuffixText: true });
}

/** Applies one rewrite for each choice: a number that picks both the rewrite and its place. */
export function respell(original, choices) {
  let source = original;
  const applied = [];
  for (let choice of choices) {
    const pick = (items) => {
      const item = items[choice % items.length];
      choice = Math.floor(choice / items.length);
      return item;
    };
    const file = project.createSourceFile("answer.ts", source, { overwrite: true });
    const nodes = file.getDescendants();
    const candidates = Object.entries(REWRITES)
      .map(([name, rewrite]) => ({ name, rewrite, places: nodes.filter(rewrite) }))
      .filter(({ places }) => places.length > 0);
    const { name = "rename", rewrite, places } = pick([...candidates, {}, {}]);
    applied.push(name);
    if (rewrite) {
      const node = pick(places);
      source = source.slice(0, node.getStart()) + rewrite(node) + source.slice(node.getEnd());
    } else {
      rename(file, pick);
      source = file.getFullText();
    }
  }
  const helpers = Object.keys(HELPERS).filter((name) => source.includes(`${name}(`));
  return { applied, source: [source, ...helpers.map((name) => HELPERS[name])].join("\n") };
}
