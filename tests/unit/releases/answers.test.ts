import { describe, expect, test } from "vitest";
import { analyze, recover, run, sql } from "@/lib/api/engine.ts";
import { departures } from "../../releases/departures.ts";
import { FIRST_RELEASE, formatLines, parseLines, RELEASES } from "../../releases/fixtures.ts";
import { interleave } from "../host/cli/in-process.ts";

/** While its range read waited for one row, the lock table showed it queued for the later rows too. */
const queuedAhead = ({ model, level, schedule }) =>
  model === "locking" &&
  level !== "read-uncommitted" &&
  schedule === "q1(a-m) i2(k) d2(b) q3(a-m) c2 q1(a-m) c1 c3";

/** T0 was refused. */
const hasT0 = ({ schedule }) => schedule === "r0(x)";

const isMended = (request, departure) =>
  hasT0(request) || (queuedAhead(request) && departure.includes(".state.lockTable."));

describe.each(RELEASES)("the answers of $version", (release) => {
  const isFirst = release.version === FIRST_RELEASE;
  const commands = isFirst ? { analyze, run } : { analyze, run, recover, sql };

  describe.each(Object.entries(commands))("%s", (command, exported) => {
    const cases = release.jsonLines(`${command}.jsonl`);
    const requests = cases.map(({ request }) => request);
    const departuresOf = (answers) =>
      cases.flatMap(({ request, answer }, index) =>
        departures(answer, answers[index], JSON.stringify(request)).filter(
          (each) => !(isFirst && isMended(request, each)),
        ),
      );

    test("in a batch", async () => {
      const { out, code } = await interleave(`${command} --batch`, { input: [formatLines(requests)] });
      expect(code).toBe(0);
      expect(departuresOf(parseLines(out))).toEqual([]);
    });

    test("from the package's export", () => {
      expect(departuresOf(requests.map((request) => exported(request)))).toEqual([]);
    });
  });

  test("every switch and every flag that stands for a field, with the exit code", async () => {
    for (const { line, ...released } of release.jsonLines("flags.jsonl")) {
      const { out, code } = await interleave(line);
      expect.soft(departures(released, { code, answer: JSON.parse(out) }), line).toEqual([]);
    }
  });
});
