import { z } from "zod";
import { isolationNarrator } from "../engine/isolation/explain/narrator.ts";
import { explainOutcome } from "../engine/isolation/explain/outcome.ts";
import { levelNamed, LEVELS, MODELS } from "../engine/isolation/levels.ts";
import { runIsolation } from "../engine/isolation/run.ts";
import { monitorNarrator } from "../engine/nested/explain/monitor.ts";
import { nestedNarrator } from "../engine/nested/explain/nested.ts";
import { explainNestedOutcome } from "../engine/nested/explain/outcome.ts";
import { runMonitor, runNested, type NestedRun } from "../engine/nested/run.ts";
import { runSchedule, type RunOptions } from "../engine/protocols/driver.ts";
import { lockingNarrator } from "../engine/protocols/explain/locking.ts";
import { explainCollection, multiversionNarrator } from "../engine/protocols/explain/multiversion.ts";
import { narrate, type Narration, type Narrator } from "../engine/protocols/explain/narration.ts";
import { timestampNarrator } from "../engine/protocols/explain/timestamp.ts";
import { validationNarrator } from "../engine/protocols/explain/validation.ts";
import { locking } from "../engine/protocols/locking.ts";
import { multiversion } from "../engine/protocols/multiversion.ts";
import type { ProtocolName } from "../engine/protocols/names.ts";
import type { ProtocolFactory } from "../engine/protocols/protocol.ts";
import { timestamp } from "../engine/protocols/timestamp.ts";
import type { Run } from "../engine/protocols/trace.ts";
import { validation } from "../engine/protocols/validation.ts";
import { MAX_TRANSACTION } from "../engine/schedule/names.ts";
import type { Schedule } from "../engine/schedule/operation.ts";
import { btreeLocking } from "../engine/trees/btree/coupling.ts";
import { btreeNarrator } from "../engine/trees/explain/btree.ts";
import { granularityNarrator } from "../engine/trees/explain/granularity.ts";
import { treeNarrator } from "../engine/trees/explain/tree-locking.ts";
import { granularity } from "../engine/trees/granularity.ts";
import { Hierarchy } from "../engine/trees/hierarchy.ts";
import { treeLocking } from "../engine/trees/tree-locking.ts";
import type { Message } from "../language/message.ts";
import { amountsIn, MONITOR_FIELDS, NESTED_FIELDS } from "./nested-fields.ts";
import { itemSchema } from "./request.ts";
import { TREE_FIELDS } from "./tree-fields.ts";

export interface Performance {
  readonly run: Run<unknown, unknown>;
  readonly narration: Narration;
  /** Fields that the protocol adds to the answer. */
  readonly extra?: Readonly<Record<string, unknown>>;
}

export interface ProtocolEntry<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** The fields that its request takes beyond those of every run. */
  readonly fields: Shape;
  perform(schedule: Schedule, options: RunOptions, fields: z.output<z.ZodObject<Shape>>): Performance;
}

const entry = <Shape extends z.ZodRawShape>(
  fields: Shape,
  perform: ProtocolEntry<Shape>["perform"],
): ProtocolEntry<Shape> => ({ fields, perform });

/** A protocol that needs nothing but the driver. */
function driven<Reason, State>(
  protocol: ProtocolFactory<Reason, State>,
  narrator: Narrator<Reason, State>,
  findings: (state: State) => Message[] = () => [],
) {
  return entry({}, (schedule, options) => {
    const run = runSchedule(schedule, protocol, options);
    return { run, narration: narrate(run, narrator, [findings(run.finalState)]) };
  });
}

function told<Reason, State>(run: Run<Reason, State>, narrator: Narrator<Reason, State>): Performance {
  return { run, narration: narrate(run, narrator) };
}

function toldNested<Reason, State>(
  schedule: Schedule,
  run: NestedRun<Reason, State>,
  narrator: Narrator<Reason, State>,
): Performance {
  return {
    run,
    narration: narrate(run, narrator, explainNestedOutcome(schedule, run)),
    extra: { compensated: run.compensated, serializable: run.outcome.serializable },
  };
}

export const PROTOCOLS = {
  locking: driven(locking(), lockingNarrator),
  timestamp: driven(timestamp(), timestampNarrator),
  multiversion: driven(multiversion(), multiversionNarrator, explainCollection),
  validation: driven(validation(), validationNarrator),
  isolation: entry(
    {
      model: z.enum(MODELS),
      level: z
        .string()
        .transform((name): string => levelNamed(name) ?? name)
        .pipe(z.enum(LEVELS))
        .optional(),
      readOnly: z.array(z.int().min(1).max(MAX_TRANSACTION)).optional(),
      leaves: z.array(itemSchema).optional(),
    },
    (schedule, options, fields) => {
      const run = runIsolation(schedule, { ...fields, ...options });
      const anomalies = [...new Set(run.anomalies.map(({ name }) => name))].sort();
      return {
        run,
        narration: narrate(run, isolationNarrator(fields), explainOutcome(schedule, run)),
        extra: {
          anomalies,
          beyondTextbook: run.beyondTextbook,
          serializable: run.outcome.serializable,
          certain: run.certain,
          doubts: run.doubts,
        },
      };
    },
  ),
  tree: entry(TREE_FIELDS.tree, (schedule, options, { parents }) =>
    told(runSchedule(schedule, treeLocking(new Hierarchy(parents, options.items)), options), treeNarrator),
  ),
  granularity: entry(TREE_FIELDS.granularity, (schedule, options, { parents, escalateAt }) => {
    const protocol = granularity({ hierarchy: new Hierarchy(parents, options.items), escalateAt });
    return told(runSchedule(schedule, protocol, options), granularityNarrator);
  }),
  btree: entry(TREE_FIELDS.btree, (schedule, options, { capacity }) =>
    told(runSchedule(schedule, btreeLocking({ capacity, first: options.items }), options), btreeNarrator),
  ),
  nested: entry(NESTED_FIELDS, (schedule, options, fields) => {
    const amounts = amountsIn(schedule, options.items, fields);
    return toldNested(schedule, runNested(schedule, { ...fields, ...options, amounts }), nestedNarrator);
  }),
  monitor: entry(MONITOR_FIELDS, (schedule, options, fields) => {
    const amounts = amountsIn(schedule, options.items, fields);
    return toldNested(schedule, runMonitor(schedule, { ...fields, ...options, amounts }), monitorNarrator);
  }),
} satisfies Record<ProtocolName, ProtocolEntry>;
