#!/usr/bin/env node
import "./check-node.js";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

// By default V8 spends a third of a run on optimising code that is soon done with, and collects a heap
// that is only just filling. It complains of a flag that it does not know, so only the versions that
// were measured get any.
const OPTIMISE_LATER = {
  20: "--interrupt-budget=1500000",
  22: "--invocation-count-for-turbofan=30000",
  24: "--invocation-count-for-turbofan=30000",
};
// A large class has no memory to spare for the roomier heap.
const heap =
  process.argv[2] === "grade:class" ? "" : "--initial-old-space-size=128 --min-semi-space-size=8";
const flag = OPTIMISE_LATER[Number.parseInt(process.versions.node)];
if (flag) setFlagsFromString(`${flag} --wasm-tiering-budget=500000000 ${heap}`);

// Left to themselves, picocolors and vitest colour even a file, on Windows and in CI.
const { env, stdout } = process;
const isForced = env.FORCE_COLOR && !["0", "false"].includes(env.FORCE_COLOR);
if (!isForced && (!stdout.isTTY || env.TERM === "dumb" || env.FORCE_COLOR)) env.NO_COLOR = "1";

// With `await`, or a static import, an old Node would stop at the syntax before it is checked.
void import("./build.js")
  .then(({ ensureBuild }) => ensureBuild())
  .then(() => createRequire(import.meta.url)("./code-cache.cjs").runEntry("main"));
