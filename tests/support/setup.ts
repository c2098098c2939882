import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureBuild } from "../../bin/build.js";

export async function setup() {
  await ensureBuild();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "bm-test-")));
  process.env.BM_TEST_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
