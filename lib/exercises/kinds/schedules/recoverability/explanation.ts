import { explainCascade, explainRecovery } from "../../../../engine/analysis/explain/recovery.ts";
import { pairValues } from "../../../../engine/analysis/explain/wording.ts";
import { historyOf } from "../../../../engine/analysis/history.ts";
import { readsFrom } from "../../../../engine/analysis/recovery.ts";
import { transactionsOf } from "../../../../engine/schedule/operation.ts";
import { list, tx, txs } from "../../../../language/message.ts";
import { bullets, heading, paragraph, type Block, type Line } from "../../../blocks.ts";
import { excerpt } from "../../../replay/excerpt.ts";
import { sketch } from "../../../replay/graphs.ts";
import { framed, settling } from "../../../replay/run-frames.ts";
import { say } from "./messages.ts";
import { CLASSES, study, type Problem } from "./problem.ts";
import { nameClass } from "./sheet.ts";

export function hints(problem: Problem): Line[] {
  const { schedule, cascade } = study(problem);
  const readers = cascade.reads.filter(({ from }) => from === cascade.aborted).map(({ to }) => to);
  return [
    { text: say("recoverability.hintReads") },
    ...readsFrom(historyOf(schedule))
      .slice(0, 2)
      .map((read) => ({
        text: say("analysis.readsFrom", pairValues(schedule, read)),
        positions: [read.first, read.second],
      })),
    { text: say("recoverability.hintOverwrites") },
    ...(problem.failing && readers.length > 0
      ? [{ text: say("recoverability.hintCascade", { aborted: tx(cascade.aborted), readers: txs(readers) }) }]
      : []),
  ];
}

export function explain(problem: Problem): Block[] {
  const { schedule, failing, breaks, breaking, narrowest, cascade } = study(problem);
  const reasons = explainRecovery(schedule, breaks);
  const lines = CLASSES.map((name) => {
    const witness = breaks[name];
    const at = breaking[name];
    const verdict = say("recoverability.verdict", { class: nameClass(name), step: (at ?? -1) + 1 });
    const text = list([verdict, reasons[name]], "space");
    const positions = witness && at !== undefined ? [witness.first, witness.second, at] : undefined;
    const pictures = positions ? [excerpt(schedule, positions, say("recoverability.itsSteps"))] : [];
    return { text, positions, frame: { pictures, settles: [{ part: "breaks", at: name }] } };
  });
  const classes = [
    bullets(lines),
    framed(paragraph(say("recoverability.conclusion", { class: nameClass(narrowest) })), {
      settles: [{ part: "class" }],
    }),
  ];
  if (!problem.failing) return classes;
  return [
    ...classes,
    heading(say("recoverability.cascadeHeading")),
    bullets(
      settling(
        explainCascade(failing, cascade).map((text) => ({
          text,
          frame: { pictures: [sketch("readsFrom", transactionsOf(failing), cascade.reads)] },
        })),
        0,
        "cascade",
      ),
    ),
  ];
}
