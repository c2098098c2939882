import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface Measurement {
  seconds: number;
  /** The peaks of npm and of the command, added. */
  mebibytes: number;
}

const RECORD_PEAK = `process.on("exit", () => {
  if (require("node:worker_threads").isMainThread)
    require("node:fs").appendFileSync(__dirname + "/peaks", process.resourceUsage().maxRSS + " ");
});`;

/** Starts Node in `folder`. `finished` rejects unless it exits with 0. */
export function startNode(folder: string, args: string[]) {
  const [probe, peaks] = [join(folder, "record-peak.cjs"), join(folder, "peaks")];
  writeFileSync(probe, RECORD_PEAK);
  writeFileSync(peaks, "");
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(probe)}` };
  const started = performance.now();
  const child = spawn(process.execPath, args, {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  child.stdout.resume();

  const finished = once(child, "exit").then(([code]): Measurement => {
    if (code !== 0) throw new Error(`"${args.join(" ")}" ended with ${code}.`);
    const kibibytes = readFileSync(peaks, "utf8")
      .split(" ")
      .reduce((sum, peak) => sum + Number(peak), 0);
    return { seconds: (performance.now() - started) / 1000, mebibytes: kibibytes / 1024 };
  });
  return { child, finished };
}

/** Through the very npm that runs the benchmark, whose start-up counts. */
export const npmRun = (folder: string, script: string, ...args: string[]) =>
  startNode(folder, [process.env.npm_execpath!, "run", script, "--", ...args]);

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;
