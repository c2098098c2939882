// TypeScript's declarations of the built-ins. Parsing them takes longer than checking an answer.
import { Project, ts } from "ts-morph";
import { keptWithBuild } from "../support/keyed-file.ts";
import { BARE_HOST } from "./diagnostics.ts";

/** Where ts-morph keeps them, unless it is told otherwise. */
const FOLDER = "/node_modules/typescript/lib";
export const WHOLE_LIBRARY = `${FOLDER}/lib.es2023.d.ts`;
/** The same without what is `RARE`, which is most of it. */
export const COMMON_LIBRARY = `${FOLDER}/lib.common.d.ts`;

/** Matches the name of each declaration that is left out, and of every member that leads to one. */
export const RARE =
  /\d(Clamped)?Array|ArrayBuffer|Atomics|DataView|Date|Intl|[lL]ocale|Reflect|Proxy|globalThis/;

const files = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();

export function readLibrary(path: string): string | undefined {
  if (path === COMMON_LIBRARY) return keptWithBuild("common-library", "", commonDeclarations);
  return path.startsWith(FOLDER) && files.fileExists(path) ? files.readFile(path) : undefined;
}

function nameOf(statement: ts.Statement): string {
  const [declaration] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return (declaration?.name as ts.Identifier | undefined)?.text ?? "";
}

function commonDeclarations(): string {
  const host: ts.CompilerHost = {
    ...BARE_HOST,
    getDefaultLibFileName: () => WHOLE_LIBRARY,
    fileExists: (path) => files.fileExists(path),
    getSourceFile: (path, options) => ts.createSourceFile(path, files.readFile(path)!, options),
  };
  const printer = ts.createPrinter({ removeComments: true });
  return ts
    .createProgram([WHOLE_LIBRARY], { types: [] }, host)
    .getSourceFiles()
    .flatMap((file) =>
      file.statements
        .filter((statement) => !RARE.test(nameOf(statement)))
        .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, file)),
    )
    .join("\n");
}
