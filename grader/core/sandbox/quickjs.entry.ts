// The thread that runs QuickJS. It answers one request at a time and wakes its blocked owner.
import { readFileSync } from "node:fs";
import { workerData } from "node:worker_threads";
import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSHandle,
  type QuickJSSyncVariant,
} from "quickjs-emscripten-core";
import { LIMITS } from "../model/limits.ts";
import { ownClock } from "../support/cpu-clock.ts";
import { messageOf } from "../support/errors.ts";
import { builtFile, keepBytecode, libraryFile } from "../support/installation.ts";
import { GUEST_MODULE } from "./protocol.ts";
import { PAGE, snapshotOf } from "./snapshot.ts";
import type { Guest, Line, Reply, Request } from "./thread.ts";

const WASM = "@jitl/quickjs-wasmfile-release-sync/wasm";
const INITIAL_BYTES = 16 * 1024 * 1024;
/** The WebAssembly build has a 5 MiB stack, and needs some of it for itself. */
const STACK_BYTES = 4.5 * 1024 * 1024;

const { port, signal, guest: guestName } = workerData as Line & { guest: Guest };

function reply(message: Reply): void {
  port.postMessage(message);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

async function startQuickJs() {
  // QuickJS's own memory limit does not hold in this build. The size of its whole memory does.
  const memory = new WebAssembly.Memory({
    initial: INITIAL_BYTES / PAGE,
    maximum: (INITIAL_BYTES + LIMITS.memoryBytes) / PAGE,
  });
  let wasRefusedMemory = false;
  const grow = memory.grow.bind(memory);
  memory.grow = (pages) => {
    wasRefusedMemory = true;
    const previous = grow(pages);
    wasRefusedMemory = false;
    return previous;
  };

  const build = newVariant(variant as unknown as QuickJSSyncVariant, {
    wasmMemory: memory,
    wasmModule: new WebAssembly.Module(readFileSync(libraryFile(WASM))),
  });
  const runtime = (await newQuickJSWASMModuleFromVariant(build)).newRuntime();
  let modules: Record<string, string> = {};
  runtime.setMaxStackSize(STACK_BYTES);
  runtime.setModuleLoader((name) => modules[name] ?? { error: new Error(`no module ${name}`) });
  const context = runtime.newContext();
  const guest = context
    .evalCode(readFileSync(builtFile(guestName), "utf8"), GUEST_MODULE, { type: "module" })
    .unwrap();
  const [load, loaded, run] = ["load", "loaded", "run"].map((name) => context.getProp(guest, name));

  // Restoring this is a fresh start in a fraction of a millisecond, and nothing of an answer survives it.
  const restore = snapshotOf(memory);

  const call = (target: QuickJSHandle | undefined, text: string) =>
    context
      .newString(text)
      .consume((argument) => context.callFunction(target!, context.undefined, argument).unwrap());
  const textOf = (handle: QuickJSHandle) => handle.consume((value) => context.getString(value));

  function perform(request: Request): string {
    if (request.kind === "run") return textOf(call(run, request.text));
    restore();
    modules = request.modules;
    call(load, request.options);
    runtime.executePendingJobs();
    return textOf(call(loaded, ""));
  }

  return (request: Request): Reply => {
    wasRefusedMemory = false;
    try {
      const outcomes = perform(request);
      return {
        kind: "done",
        outcomes,
        wasRefusedMemory,
        isSwollen: memory.buffer.byteLength > 4 * INITIAL_BYTES,
      };
    } catch (error) {
      if (wasRefusedMemory) return { kind: "died", limit: "memory" };
      if (error instanceof RangeError) return { kind: "died", limit: "stack" };
      return { kind: "broken", message: messageOf(error) };
    }
  };
}

startQuickJs().then(
  (answer) => {
    keepBytecode();
    port.on("message", (request: Request) => reply(answer(request)));
    reply({ kind: "ready", clock: ownClock() });
  },
  (error: unknown) => reply({ kind: "broken", message: messageOf(error) }),
);
