import { item, type Message } from "../../../language/message.ts";
import { lockingNarrator, lockNames, lockPhrase } from "../../protocols/explain/locking.ts";
import type { Narrator } from "../../protocols/explain/narration.ts";
import type { LockTableState } from "../../protocols/lock-table.ts";
import type { GranularityMove, GranularityReason, GranularityViolation } from "../granularity.ts";
import { say } from "../messages/index.ts";
import { explainingMoves, type Who } from "./moves.ts";

function explainViolation(violation: GranularityViolation, who: Who): Message {
  const facts = { ...who, node: item(violation.node) };
  switch (violation.rule) {
    case "no-update-locks":
      return say("granularity.no-update-locks");
    case "two-phase":
      return say("granularity.two-phase", facts);
    case "lock-before-use":
      return say("granularity.lock-before-use", { ...facts, mode: violation.mode });
    case "leaves-first":
      return say("granularity.leaves-first", { ...facts, below: lockNames(violation.below).locks });
    case "parent-intention": {
      const { mode, parent, needed, held = "none" } = violation;
      return say("granularity.parent-intention", { ...facts, mode, parent: item(parent), needed, held });
    }
  }
}

function explainMove(move: GranularityMove, who: Who): Message {
  switch (move.kind) {
    case "broken":
      return explainViolation(move, who);
    case "allowed": {
      const facts = { node: item(move.node), mode: move.mode };
      if (!move.parent) return say("granularity.root", facts);
      const parent = item(move.parent.resource);
      return say("granularity.allowed", { ...who, ...facts, parent, held: move.parent.mode });
    }
    case "covered":
      return say("granularity.covered", { ...who, node: item(move.node), lock: lockPhrase(move.by) });
    case "downgraded":
      return say("granularity.downgraded", { ...who, node: item(move.node) });
    case "escalates": {
      const to = { node: item(move.to.resource), mode: move.to.mode };
      return say("granularity.escalates", { ...who, ...lockNames(move.counted), ...to });
    }
    case "absorbed":
      return say("granularity.absorbed", { ...who, ...lockNames(move.locks), node: item(move.by) });
  }
}

export const granularityNarrator: Narrator<GranularityReason, LockTableState> = {
  ...lockingNarrator,
  explain: explainingMoves<GranularityMove>((move, who) => [explainMove(move, who)]),
};
