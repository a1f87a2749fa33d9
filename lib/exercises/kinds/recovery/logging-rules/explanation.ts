import { NO_VALUE } from "../../../../browser/typed-value.ts";
import { explainDuty, explainOnDisk } from "../../../../engine/recovery/explain/disk.ts";
import { recordAt } from "../../../../engine/recovery/explain/wording.ts";
import { recoverItems } from "../../../../engine/recovery/item-recovery.ts";
import type { LogRules } from "../../../../engine/recovery/switches.ts";
import { list, txs } from "../../../../language/message.ts";
import { bullets, heading, tableBlock, type Block, type Line, type Outcome } from "../../../blocks.ts";
import { movableCrash } from "../../../logs/figures.ts";
import { ItemMemory } from "../../../logs/item-replay.ts";
import { positionsOf } from "../shared/cells.ts";
import { itemLogOf } from "../shared/stored-log.ts";
import { subjectOf } from "./adoption.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { orderText, stepText } from "./sheet.ts";
import {
  breachIn,
  certaintyOf,
  checkpointUnder,
  itemWrittenAt,
  study,
  updatePositions,
  valuesOfSteps,
  type Certainty,
} from "./solution.ts";

const TONES: Record<Certainty, Outcome["tone"]> = { must: "good", may: "warn", cannot: "bad" };

function updateLines(problem: Problem, rules: LogRules): Line[] {
  const { log } = subjectOf(problem);
  const disk = study(problem, rules);
  const updates = updatePositions(itemLogOf(problem));
  const rows = updates.map((position) => [
    recordAt(log.records, position),
    say(`loggingRules.${certaintyOf(disk, position)}`),
  ]);
  const head = [say("logging.record"), say("loggingRules.certainty")];
  return updates.map((position, index) => {
    const certainty = certaintyOf(disk, position);
    const duty = certainty === "must" ? itemWrittenAt(disk, position)?.duty : undefined;
    const said = say(`loggingRules.said-${certainty}`, { record: recordAt(log.records, position) });
    return {
      text: list([said, ...(duty ? [explainDuty(log, duty)] : [])], "space"),
      positions: duty ? [position, duty.before] : [position],
      frame: {
        outcome: { label: say(`loggingRules.${certainty}`), tone: TONES[certainty] },
        pictures: [tableBlock(head, rows.slice(0, index + 1))],
        settles: [{ part: "disk", at: String(position) }],
      },
    };
  });
}

export function hints(problem: Problem, rules: LogRules): Line[] {
  const vouching = positionsOf(itemLogOf(problem), ({ kind }) => kind !== "update" && kind !== "start");
  return [
    { text: say("loggingRules.hintVouch"), positions: vouching },
    { text: say(`logging.policy-${problem.method}`) },
    { text: say(`logging.paired-${problem.method}`) },
    ...updateLines(problem, rules)
      .slice(0, 1)
      .map(({ text, positions }) => ({ text, positions })),
  ];
}

function diskChapter(problem: Problem, rules: LogRules): Block[] {
  const own = subjectOf(problem);
  const { pictures } = new ItemMemory(
    recoverItems(itemLogOf(problem), problem.method, rules),
    problem.unlogged,
  );
  const items = study(problem, rules).map((one) => ({
    text: list(explainOnDisk(own.log, one).slice(0, 1), "space"),
    positions: one.versions.map(({ position }) => position),
    frame: { pictures, settles: [{ part: "extremes", at: one.item }] },
  }));
  const policy = {
    text: list(
      [say(`logging.policy-${problem.method}`), say(`loggingRules.policyOf-${problem.method}`)],
      "space",
    ),
    frame: { crash: movableCrash(own, rules), settles: [{ part: "policy" }] },
  };
  return [
    heading(say("loggingRules.diskHeading")),
    bullets([policy, ...updateLines(problem, rules), ...items]),
  ];
}

function checkpointChapter(problem: Problem): Block[] {
  const { method, checkpointAfter: number } = problem;
  const { listed, end } = checkpointUnder(method, problem);
  const ending = method !== "undo" ? "endAtOnce" : end === NO_VALUE ? "endNever" : "endAfter";
  return [
    heading(say("logging.checkpoint")),
    bullets([
      {
        text: say("loggingRules.saidListed", { number, count: listed.length, txs: txs(listed.map(Number)) }),
        positions: [number - 1],
        frame: { settles: [{ part: "listed" }] },
      },
      {
        text: say(`loggingRules.${ending}`, { end }),
        positions: end === NO_VALUE ? [] : [Number(end) - 1],
        frame: { settles: [{ part: "end" }] },
      },
    ]),
  ];
}

export function explain(problem: Problem, rules: LogRules): Block[] {
  const { method, steps, orders } = problem;
  const values = valuesOfSteps(problem);
  const records = steps.map((step, index) => ({
    text: say(`loggingRules.logged-${method}`, { step: stepText(step), ...values[index] }),
    frame: { settles: [{ part: "records", at: String(index) }] },
  }));
  const verdicts = orders.map((order, index) => {
    const rule = breachIn(method, order)?.rule;
    const verdict =
      rule === "write-ahead" || rule === "force" || rule === "no-steal" || rule === "log-order"
        ? rule
        : "legal";
    return {
      text: say(`loggingRules.why-${verdict}`, { order: orderText(order) }),
      frame: { settles: [{ part: "orders", at: String(index) }] },
    };
  });
  return [
    ...diskChapter(problem, rules),
    ...checkpointChapter(problem),
    heading(say("loggingRules.recordsHeading")),
    bullets(records),
    heading(say("loggingRules.ordersHeading")),
    bullets(verdicts),
  ];
}
