// The page that sets every search beside the others.
import type { Exercise } from "../course/course.ts";
import { METHOD, TEXT_NAMES, type References } from "../figures/references.ts";
import { drawChart } from "../report/html/chart.ts";
import type { Templates } from "../report/templates.ts";

const PATTERN_LENGTHS = [2, 4, 8, 16, 32];

export function viewComparison(searches: Exercise[], references: References, templates: Templates) {
  const leftOut = searches.filter((exercise) => references.stopsAtFirstMatch(exercise));
  const measured = searches.filter((exercise) => !leftOut.includes(exercise));
  const say = (which: string, facts?: object) => templates.phrase("site/words", which, facts);

  const texts = (measured.length > 0 ? TEXT_NAMES : []).map((text) => {
    const series = measured.map((exercise) => ({
      id: exercise.id,
      name: exercise.search!.name,
      values: PATTERN_LENGTHS.map((m) => references.measure(exercise, text, m).comparisons),
    }));
    const words = { title: say("chart", { text }), xLabel: say("x"), yLabel: say("y") };
    return {
      text,
      chart: drawChart({ ...words, xs: PATTERN_LENGTHS, series }, templates),
      rows: series.map((row) => ({ ...row, values: row.values.map((value) => value.toFixed(2)) })),
    };
  });
  return { ...METHOD, lengths: PATTERN_LENGTHS, texts, leftOut };
}
