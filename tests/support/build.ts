import { ensureBuild } from "../../bin/build.js";

export async function setup() {
  await ensureBuild();
}
