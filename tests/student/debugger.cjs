// Does what an editor's debugger does: loaded into every process that vitest starts, it sets a
// breakpoint through the source map, and records an expression when that is first hit.
const { writeFileSync } = require("node:fs");
const { Session } = require("node:inspector");
const { SourceMap } = require("node:module");

const { file, line, expression, output } = JSON.parse(process.env.BREAKPOINT);
const session = new Session();
session.connect();

session.on("Debugger.scriptParsed", ({ params: { url, scriptId, sourceMapURL, endLine } }) => {
  if (!url.endsWith(file) || !sourceMapURL) return;
  const map = new SourceMap(JSON.parse(Buffer.from(sourceMapURL.split(",")[1], "base64")));
  const lineNumber = Array.from({ length: endLine }, (_, index) => index).find(
    (index) => map.findEntry(index, Number.MAX_SAFE_INTEGER).originalLine === line - 1,
  );
  session.post("Debugger.setBreakpoint", { location: { scriptId, lineNumber } });
});

session.once("Debugger.paused", ({ params: { callFrames } }) => {
  const [{ callFrameId, functionName }] = callFrames;
  session.post(
    "Debugger.evaluateOnCallFrame",
    { callFrameId, expression, returnByValue: true },
    (_, { result }) => writeFileSync(output, JSON.stringify({ functionName, value: result.value })),
  );
});

session.post("Debugger.enable");
