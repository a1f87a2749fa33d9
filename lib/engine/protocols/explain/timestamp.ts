import { item, list, stamp, tx, type Message, type Wording } from "../../../language/message.ts";
import { say } from "../messages/index.ts";
import type { Comparison, Stamps, TimestampReason, TimestampState } from "../timestamp.ts";
import { stateTable, type Narrator } from "./narration.ts";
import type { ReasonExplainer } from "./step.ts";

const equation = (name: Wording, value: number) => say("timestamp.equation", { name, value });

function stampChange(name: Wording, before: number, after: number): Message {
  return before === after
    ? say("timestamp.stays", { name, value: after })
    : say("timestamp.becomes", { name, value: after });
}

export const explainTimestamp: ReasonExplainer<TimestampReason> = (reason, step) => {
  const who = { tx: tx(step.tx) };
  const terms = ({ item: name, ts, readTs, writeTs }: Comparison) => ({
    ...who,
    item: item(name),
    ts: equation(say("timestamp.of", who), ts),
    rt: equation(stamp("read", name), readTs),
    wt: equation(stamp("write", name), writeTs),
  });
  const readChange = (before: Comparison, after: Stamps) =>
    stampChange(stamp("read", before.item), before.readTs, after.readTs);

  switch (reason.kind) {
    case "read":
      return reason.items.flatMap((each) => [
        say("timestamp.read", terms(each)),
        readChange(each, each.after),
      ]);
    case "written":
      return [
        say("timestamp.written", terms(reason)),
        stampChange(stamp("write", reason.item), reason.writeTs, reason.after.writeTs),
        ...(reason.after.readTs === reason.readTs ? [] : [readChange(reason, reason.after)]),
      ];
    case "read-too-late":
    case "write-too-late":
    case "ignored":
      return [say(`timestamp.${reason.kind}`, terms(reason))];
    case "obsolete":
      return [
        say("timestamp.obsolete", terms(reason)),
        say(reason.thomas ? "timestamp.thomas-excluded" : "timestamp.thomas-off"),
      ];
    case "uncommitted":
      return [say(`timestamp.uncommitted-${reason.access}`, { ...terms(reason), writer: tx(reason.writer) })];
    case "bits-set":
    case "stamps-kept":
      return [
        say(`timestamp.${reason.kind}`, { count: reason.items.length, items: list(reason.items.map(item)) }),
      ];
    case "stamps-restored":
      return reason.items.map(({ item: name, writeTs }) =>
        say("timestamp.restored", { name: stamp("write", name), value: writeTs }),
      );
  }
};

export const timestampNarrator: Narrator<TimestampReason, TimestampState> = {
  explain: explainTimestamp,
  tables: ({ items }) => [
    stateTable(
      say("timestamp.stamps"),
      [say("run.item"), stamp("read"), stamp("write"), say("timestamp.isCommitted")],
      items.map((each) => [
        item(each.item),
        each.readTs,
        each.writeTs,
        say(each.committed ? "common.yes" : "common.no"),
      ]),
    ),
  ],
};
