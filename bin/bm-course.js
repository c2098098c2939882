#!/usr/bin/env node
import { createRequire } from "node:module";
import { ensureBuild } from "./build.js";

await ensureBuild();
createRequire(import.meta.url)("./code-cache.cjs").runEntry("main");
