#!/usr/bin/env node
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureBuild } from "./build.js";

await import(pathToFileURL(join(await ensureBuild(), "main.js")).href);
