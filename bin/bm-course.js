#!/usr/bin/env node
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { ensureBuild } from "./build.js";

// By default V8 spends a third of a run on optimising code that is soon done with. It complains of a
// flag that it does not know, so only the versions that were measured get one.
const OPTIMISE_LATER = {
  20: "--interrupt-budget=1500000",
  22: "--invocation-count-for-turbofan=30000",
  24: "--invocation-count-for-turbofan=30000",
};
const flag = OPTIMISE_LATER[Number.parseInt(process.versions.node)];
if (flag) setFlagsFromString(flag);

await ensureBuild();
createRequire(import.meta.url)("./code-cache.cjs").runEntry("main");
