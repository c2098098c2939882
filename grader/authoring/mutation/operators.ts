// The slips that a student might make, each as an edit to one node of a right solution.
import { Node, SyntaxKind, type ForStatement } from "ts-morph";

export interface Edit {
  node: Node;
  text: string;
}

type Operator = (node: Node) => Edit[];

const both = (...pairs: [string, string][]) =>
  new Map(
    pairs.flatMap(([a, b]): [string, string][] => [
      [a, b],
      [b, a],
    ]),
  );

const BOUNDS = both(["<", "<="], [">", ">="]);
const OPERATORS = both(
  ["+", "-"],
  ["*", "/"],
  ["+=", "-="],
  ["<<", ">>"],
  ["===", "!=="],
  ["==", "!="],
  ["&&", "||"],
);
const OPPOSITES = both(
  ["max", "min"],
  ["floor", "ceil"],
  ["indexOf", "lastIndexOf"],
  ["startsWith", "endsWith"],
);
const BOOLEANS = both(["true", "false"]);

function swap(node: Node, swaps: Map<string, string>): Edit[] {
  const text = swaps.get(node.getText());
  return text === undefined ? [] : [{ node, text }];
}

const bound: Operator = (node) =>
  Node.isBinaryExpression(node) ? swap(node.getOperatorToken(), BOUNDS) : [];

const isNumber = (node: Node) =>
  Node.isNumericLiteral(node) ||
  (Node.isPrefixUnaryExpression(node) &&
    node.getOperatorToken() === SyntaxKind.MinusToken &&
    Node.isNumericLiteral(node.getOperand()));

/** Whether it stands in a sum with a number, as in `length - 1`, whose own mutants cover it. */
function isOffset(node: Node): boolean {
  const parent = node.getParent();
  return (
    Node.isBinaryExpression(parent) &&
    ["+", "-"].includes(parent.getOperatorToken().getText()) &&
    [parent.getLeft(), parent.getRight()].some(isNumber)
  );
}

const offByOne: Operator = (node) => {
  const parent = node.getParentOrThrow();
  if (Node.isPropertyAccessExpression(node) && node.getName() === "length") {
    const operator = Node.isBinaryExpression(parent) ? parent.getOperatorToken().getText() : "";
    // `i < length - 1` is worth trying, though not an assignment to it.
    if (isOffset(node) || (operator === "=" && parent.getChildAtIndex(0) === node)) return [];
    const text = `${node.getText()} - 1`;
    const standsAlone =
      !Node.isExpression(parent) || Node.isCallExpression(parent) || BOUNDS.has(operator);
    return [{ node, text: standsAlone ? text : `(${text})` }];
  }
  if (!isNumber(node) || isNumber(parent)) return [];
  const value = Number(node.getText().replaceAll("_", ""));
  // Beside `<` or `>=`, one neighbour of the number says the same as the changed bound does.
  const sameAsBound =
    Node.isBinaryExpression(parent) && parent.getRight() === node
      ? { "<": value + 1, ">=": value + 1, "<=": value - 1, ">": value - 1 }[
          parent.getOperatorToken().getText()
        ]
      : undefined;
  return [value - 1, value + 1]
    .filter((other) => other !== sameAsBound)
    .map((other) => ({ node, text: other < 0 && isOffset(node) ? `(${other})` : String(other) }));
};

const operator: Operator = (node) => {
  if (Node.isBinaryExpression(node)) return swap(node.getOperatorToken(), OPERATORS);
  if (Node.isPropertyAccessExpression(node)) return swap(node.getNameNode(), OPPOSITES);
  if (Node.isTrueLiteral(node) || Node.isFalseLiteral(node)) return swap(node, BOOLEANS);
  if (!Node.isPrefixUnaryExpression(node) && !Node.isPostfixUnaryExpression(node)) return [];
  if (node.getOperatorToken() === SyntaxKind.ExclamationToken)
    return [{ node, text: node.getOperand().getText() }];
  // A `for` that steps away from its bound only hangs. Its direction is turned as a whole below.
  if (Node.isForStatement(node.getParent())) return [];
  const step = node.getChildren().find((child) => child !== node.getOperand())!;
  return swap(step, both(["++", "--"]));
};

const droppedStatement: Operator = (node) => {
  const parent = node.getParent();
  const isExit = Node.isReturnStatement(node) || Node.isThrowStatement(node);
  const isDroppable =
    Node.isExpressionStatement(node) ||
    Node.isBreakStatement(node) ||
    Node.isContinueStatement(node) ||
    // Without its last `return`, a function fails every test.
    (isExit && !(Node.isBlock(parent) && Node.isFunctionLikeDeclaration(parent.getParent())));
  if (!isDroppable) return [];
  return [{ node, text: Node.isStatemented(parent) ? "" : "{}" }];
};

/** `expression + step`, with the numbers folded so that it reads as a person would write it. */
function plus(expression: string, step: number): string {
  if (/^-?\d+$/.test(expression)) return String(Number(expression) + step);
  const [, base = expression, sign = "+", digits = "0"] =
    /^(.+) ([+-]) (\d+)$/s.exec(expression) ?? [];
  const offset = Number(sign + digits) + step;
  return offset === 0 ? base : `${base} ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`;
}

/** The same values of the counter, in the opposite order. */
function turned(loop: ForStatement): Edit[] {
  const [counter, ...others] =
    loop.getInitializer()?.asKind(SyntaxKind.VariableDeclarationList)?.getDeclarations() ?? [];
  const condition = loop.getCondition()?.asKind(SyntaxKind.BinaryExpression);
  const [name, first] = [counter?.getName(), counter?.getInitializer()?.getText()];
  if (!first || others.length > 0 || condition?.getLeft().getText() !== name) return [];

  const comparison = condition!.getOperatorToken().getText();
  const goesUp = comparison.startsWith("<");
  const step = loop.getIncrementor()?.getText().replace(name!, "").replaceAll(" ", "");
  if (!BOUNDS.has(comparison) || !(goesUp ? ["++", "+=1"] : ["--", "-=1"]).includes(step ?? ""))
    return [];
  const last = plus(
    condition!.getRight().getText(),
    comparison.endsWith("=") ? 0 : goesUp ? -1 : 1,
  );
  const rest = goesUp ? `${name} >= ${first}; ${name}--` : `${name} <= ${first}; ${name}++`;
  const text = `for (let ${name} = ${last}; ${rest}) ${loop.getStatement().getText()}`;
  return [{ node: loop, text }];
}

const loopDirection: Operator = (node) => (Node.isForStatement(node) ? turned(node) : []);

/** By the name that a report gives each kind. */
export const MUTATIONS: Record<string, Operator> = {
  bound,
  "off by one": offByOne,
  operator,
  "dropped statement": droppedStatement,
  "loop direction": loopDirection,
};
