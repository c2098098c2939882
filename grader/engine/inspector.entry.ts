// The checker's own thread: ts-morph loads here while vitest starts on the main one.
import { parentPort, workerData } from "node:worker_threads";
import { findExercise, type Course } from "../course/course.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { CourseError, messageOf } from "../support/errors.ts";
import type { InspectorReply, InspectorRequest } from "./inspector-thread.ts";

const course = workerData as Course;
// Started first, so that it too gets ready while ts-morph loads.
const sandbox = new Sandbox();
const [{ Inspector }, { TypeAdviser }] = await Promise.all([
  import("./inspector.ts"),
  import("../checker/type-advice.ts"),
]);
const inspector = new Inspector(course, sandbox);
const adviser = new TypeAdviser(course);

function perform(request: InspectorRequest): unknown {
  const exercise = findExercise(course, request.exerciseId);
  switch (request.kind) {
    case "inspect":
      return inspector.inspect(exercise, request.source, request.ownAnswers);
    case "screen":
      return inspector.screen(exercise, request.source);
    case "advise":
      return adviser.advise(exercise, request.source);
  }
}

async function answer(request: InspectorRequest): Promise<InspectorReply> {
  try {
    return { value: await perform(request) };
  } catch (error) {
    return error instanceof CourseError
      ? { problems: error.problems }
      : { error: messageOf(error) };
  }
}

parentPort!.on("message", (request: InspectorRequest) => {
  void answer(request).then((reply) => parentPort!.postMessage(reply));
});
parentPort!.postMessage("ready");
