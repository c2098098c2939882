// Runs in the pages of a full course's site: traces a reference on whatever the reader types.
import { LIMITS } from "../../../core/model/limits.ts";
import type { GuestLoad, GuestOutcome, GuestRun } from "../../../core/sandbox/protocol.ts";
import { toOutcome } from "../../../core/sandbox/wire.ts";
import { wordsOf, type Narrator } from "../../../report/stepping/frames.ts";
import type { Call, Outcome } from "../model.ts";
import { readLog } from "../read-log.ts";
import { watchedCall } from "../watched-call.ts";
import { entriesIn, searchRun, type SearchRun, type SearchSetting } from "./runs.ts";

/** The source of the worker, since a page opened from a disk may start one from no file. */
declare const searchWorker: string | undefined;

let worker: Worker | undefined;

function perform(id: string, call: Call): Promise<Outcome> {
  const maxSteps = LIMITS.tableSteps;
  const options: GuestLoad = {
    watcher: "text-search",
    forbid: [],
    returnsArguments: false,
    maxSteps,
  };
  const request: GuestRun = { calls: [{ ...call, maxSteps }], explains: true };
  const { port1, port2 } = new MessageChannel();
  // The guest rewires the built-ins around it, so it gets a realm of its own.
  worker ??= new Worker(URL.createObjectURL(new Blob([searchWorker!])));
  worker.postMessage({ id, options: JSON.stringify(options), request: JSON.stringify(request) }, [
    port2,
  ]);
  return new Promise((resolve) => {
    port1.addEventListener("message", ({ data }: MessageEvent<string>) => {
      const outcome = toOutcome(JSON.parse(data) as GuestOutcome, String);
      resolve({ ...outcome, ...readLog(outcome.log) });
    });
    port1.start();
  });
}

const live: Narrator<SearchSetting, SearchRun>["typing"] = {
  inputOf: ({ pattern, text }) => ({ pattern, text }),

  async perform({ pattern = "", text = "" }, { exerciseId, setting }, renderer) {
    const say = wordsOf("search", renderer);
    const character = /[\u{100}-\u{10FFFF}]/u.exec(pattern + text)?.[0];
    if (pattern === "") return say("empty");
    if (character && setting.alphabet === "bytes") return say("foreign", { character });
    const outcome = await perform(exerciseId, watchedCall(setting, [pattern, text]));
    if (outcome.failure) return say("failed");
    const tables: SearchRun["tables"] = {};
    for (const [name, label] of Object.entries(setting.tables)) {
      const { value } = await perform(label.exerciseId, { name, args: [pattern] });
      tables[name] = entriesIn(value, pattern, label);
    }
    return searchRun({ pattern, text }, outcome, tables);
  },
};

export const typing = typeof searchWorker === "string" ? live : undefined;
