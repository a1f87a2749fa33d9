import { explainWarning } from "../../engine/errors.ts";
import { formatOperation } from "../../engine/schedule/format.ts";
import type { Operation } from "../../engine/schedule/operation.ts";
import { list, op } from "../../language/message.ts";
import { say } from "../messages/index.ts";
import type { Remarks } from "../subject.ts";
import { FACT_NAMES, factLine, piecesOf, type FactName } from "./facts.ts";
import type { OwnSchedule } from "./own-schedule.ts";
import { formatComputation, laterSchedules, valuedIn } from "./write.ts";

/** What the course's rules settle when the instructor does not say it, and so is no addition of the kind's. */
const IMPLIED: readonly FactName[] = ["timestamps", "versions"];

/** The members of `all` that `some` lacks, counting repeats. */
function lacking<Member>(
  all: readonly Member[],
  some: readonly Member[],
  textOf: (member: Member) => string,
): Member[] {
  const left = some.map(textOf);
  return all.filter((member) => {
    const at = left.indexOf(textOf(member));
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

/** All that is said beside the schedule's operations, a line for each sort, but for what `other` says too. */
function beyond(own: OwnSchedule, others: readonly OwnSchedule[], names: readonly FactName[]): string[] {
  const unsaid = (pieces: (subject: OwnSchedule) => string[]) =>
    lacking(pieces(own), others.flatMap(pieces), String);
  const facts = names.flatMap((name) => {
    const pieces = unsaid((subject) => piecesOf(subject, name));
    return pieces.length > 0 ? [factLine(name, pieces)] : [];
  });
  return [
    ...facts,
    ...unsaid(laterSchedules),
    ...unsaid(({ computed = [] }) => computed.map(formatComputation)),
  ];
}

/** Every way in which the subjects of some problems differ from the text that they were made of. */
export function remarksOn(own: OwnSchedule, used: readonly OwnSchedule[]): Remarks {
  const operations = (found: (subject: OwnSchedule) => Operation[]) => [
    ...new Map(used.flatMap(found).map((operation) => [formatOperation(operation), op(operation)])).values(),
  ];

  const made = FACT_NAMES.filter((name) => !IMPLIED.includes(name));
  const givenValues = valuedIn(own);
  const changes = {
    stepsLeftOut: operations(({ schedule }) => lacking(own.schedule, schedule, formatOperation)),
    stepsAdded: operations(({ schedule }) => lacking(schedule, own.schedule, formatOperation)),
    unused: [...beyond(own, used, FACT_NAMES), ...lacking(givenValues, used.flatMap(valuedIn), String)],
    added: [
      ...new Set(
        used.flatMap((subject) => [
          // A second schedule that is made up is each student's own, so it is not quoted.
          ...beyond({ ...subject, second: undefined }, [own], made),
          ...lacking(valuedIn(subject), givenValues, String),
        ]),
      ),
    ],
  };
  const told = (name: keyof typeof changes) =>
    changes[name].length > 0 ? [say(`adoption.${name}`, { what: list(changes[name], "comma") })] : [];
  const addsSecond = !own.second && used.some(({ second }) => second);
  return {
    doubts: (own.doubts ?? []).map(explainWarning),
    changes: [
      ...(["stepsLeftOut", "stepsAdded", "added"] as const).flatMap(told),
      ...(addsSecond ? [say("adoption.secondAdded")] : []),
    ],
    unused: told("unused"),
  };
}
