import { describe, expect, test } from "vitest";
import { departures } from "../../releases/departures.ts";
import { FIRST_RELEASE, parseLines, RELEASES } from "../../releases/fixtures.ts";
import { fieldDepartures, fieldsOf } from "../../releases/generated-fields.ts";
import { interleave } from "../host/cli/in-process.ts";

/** That book refuses a shared lock after an update lock, which its preset did not. */
const isMended = ({ version }, line, departure) =>
  version === FIRST_RELEASE &&
  line.includes("garcia-molina") &&
  departure.includes("rules.sharedAfterUpdate ");

describe.each(RELEASES)("the kinds of $version", (release) => {
  test("are still listed, each with at least its switches and options", async () => {
    const listed = JSON.parse((await interleave("kinds --json")).out);
    for (const { switches, options, ...released } of release.json("kinds.json")) {
      const today = listed.find(({ id }) => id === released.id);
      expect(departures(released, today, released.id)).toEqual([]);
      expect(today.switches, released.id).toEqual(expect.arrayContaining(switches));
      for (const [name, values] of Object.entries(options))
        expect(today.options[name], `${released.id} ${name}`).toEqual(expect.arrayContaining(values));
    }
  });

  test.each(release.jsonLines("generate.jsonl"))(
    "generate prints the same fields for $kind",
    async (released) => {
      const variants = [];
      for (const { line, last } of released.commands) {
        const printed = parseLines((await interleave(line)).out);
        expect(printed).toHaveLength(last.number);
        expect(departures(last, printed.at(-1)).filter((each) => !isMended(release, line, each))).toEqual([]);
        variants.push(...printed);
      }
      const [{ version }] = variants;
      expect(version).toBeGreaterThanOrEqual(released.version);
      // A kind may store its problem in another shape once it has raised its version.
      const isPromised = (departure) => version === released.version || !departure.startsWith("problem.");
      expect(fieldDepartures(released.fields, fieldsOf(variants)).filter(isPromised)).toEqual([]);
    },
  );
});
