import type { z } from "zod";
import { isolationNarrator } from "../engine/isolation/explain/narrator.ts";
import { explainOutcome } from "../engine/isolation/explain/outcome.ts";
import { runIsolation } from "../engine/isolation/run.ts";
import { monitorNarrator } from "../engine/nested/explain/monitor.ts";
import { nestedNarrator } from "../engine/nested/explain/nested.ts";
import { explainNestedOutcome } from "../engine/nested/explain/outcome.ts";
import { runMonitor, runNested } from "../engine/nested/run.ts";
import { runSchedule, type RunOptions } from "../engine/protocols/driver.ts";
import { lockingNarrator } from "../engine/protocols/explain/locking.ts";
import { explainCollection, multiversionNarrator } from "../engine/protocols/explain/multiversion.ts";
import { narrate, type Narrator } from "../engine/protocols/explain/narration.ts";
import { timestampNarrator } from "../engine/protocols/explain/timestamp.ts";
import { validationNarrator } from "../engine/protocols/explain/validation.ts";
import { locking } from "../engine/protocols/locking.ts";
import { multiversion } from "../engine/protocols/multiversion.ts";
import type { ProtocolName } from "../engine/protocols/names.ts";
import { timestamp } from "../engine/protocols/timestamp.ts";
import type { Run } from "../engine/protocols/trace.ts";
import { validation } from "../engine/protocols/validation.ts";
import type { Schedule } from "../engine/schedule/operation.ts";
import { btreeLocking } from "../engine/trees/btree/coupling.ts";
import { btreeNarrator } from "../engine/trees/explain/btree.ts";
import { granularityNarrator } from "../engine/trees/explain/granularity.ts";
import { treeNarrator } from "../engine/trees/explain/tree-locking.ts";
import { granularity } from "../engine/trees/granularity.ts";
import { Hierarchy } from "../engine/trees/hierarchy.ts";
import { treeLocking } from "../engine/trees/tree-locking.ts";
import type { Message } from "../language/message.ts";
import type { OwnFieldsOf } from "./answers/run.ts";
import type { RunStates } from "./answers/states.ts";
import { ISOLATION_FIELDS } from "./isolation-fields.ts";
import { amountsIn, MONITOR_FIELDS, NESTED_FIELDS } from "./nested-fields.ts";
import { publishIsolationFields, publishNestedFields, type Performance } from "./publish/run.ts";
import {
  publishBTreeState,
  publishIsolationState,
  publishLockState,
  publishMonitorState,
  publishMultiversionState,
  publishNestedState,
  publishTimestampState,
  publishValidationState,
} from "./publish/states.ts";
import { TREE_FIELDS } from "./tree-fields.ts";

export interface ProtocolEntry<Shape extends z.ZodRawShape = z.ZodRawShape, Result = Performance> {
  /** The fields that its request takes beyond those of every run. */
  readonly fields: Shape;
  perform(schedule: Schedule, options: RunOptions, fields: z.output<z.ZodObject<Shape>>): Result;
}

const entry = <Shape extends z.ZodRawShape, Result>(
  fields: Shape,
  perform: ProtocolEntry<Shape, Result>["perform"],
): ProtocolEntry<Shape, Result> => ({ fields, perform });

/** `findings` are the protocol's own conclusions, a paragraph at a time. */
function told<Reason, State, PublicState>(
  run: Run<Reason, State>,
  narrator: Narrator<Reason, State>,
  publishState: (state: State) => PublicState,
  findings?: readonly (readonly Message[])[],
): Performance<PublicState> {
  return {
    run,
    narration: narrate(run, narrator, findings),
    ownFields: {},
    stateAfter(index) {
      const state = run.steps[index]?.state;
      return state === undefined ? undefined : publishState(state);
    },
    finalState: () => publishState(run.finalState),
  };
}

export const PROTOCOLS = {
  locking: entry({}, (schedule, options) =>
    told(runSchedule(schedule, locking(), options), lockingNarrator, publishLockState),
  ),
  timestamp: entry({}, (schedule, options) =>
    told(runSchedule(schedule, timestamp(), options), timestampNarrator, publishTimestampState),
  ),
  multiversion: entry({}, (schedule, options) => {
    const run = runSchedule(schedule, multiversion(), options);
    return told(run, multiversionNarrator, publishMultiversionState, [explainCollection(run.finalState)]);
  }),
  validation: entry({}, (schedule, options) =>
    told(runSchedule(schedule, validation(), options), validationNarrator, publishValidationState),
  ),
  isolation: entry(ISOLATION_FIELDS, (schedule, options, fields) => {
    const run = runIsolation(schedule, { ...fields, ...options });
    return {
      ...told(run, isolationNarrator(fields), publishIsolationState, explainOutcome(schedule, run)),
      ownFields: publishIsolationFields(run),
    };
  }),
  tree: entry(TREE_FIELDS.tree, (schedule, options, { parents }) => {
    const protocol = treeLocking(new Hierarchy(parents, options.items));
    return told(runSchedule(schedule, protocol, options), treeNarrator, publishLockState);
  }),
  granularity: entry(TREE_FIELDS.granularity, (schedule, options, { parents, escalateAt }) => {
    const protocol = granularity({ hierarchy: new Hierarchy(parents, options.items), escalateAt });
    return told(runSchedule(schedule, protocol, options), granularityNarrator, publishLockState);
  }),
  btree: entry(TREE_FIELDS.btree, (schedule, options, { capacity }) => {
    const protocol = btreeLocking({ capacity, first: options.items });
    return told(runSchedule(schedule, protocol, options), btreeNarrator, publishBTreeState);
  }),
  nested: entry(NESTED_FIELDS, (schedule, options, fields) => {
    const amounts = amountsIn(schedule, options.items, fields);
    const run = runNested(schedule, { ...fields, ...options, amounts });
    return {
      ...told(run, nestedNarrator, publishNestedState, explainNestedOutcome(schedule, run)),
      ownFields: publishNestedFields(run),
    };
  }),
  monitor: entry(MONITOR_FIELDS, (schedule, options, fields) => {
    const amounts = amountsIn(schedule, options.items, fields);
    const run = runMonitor(schedule, { ...fields, ...options, amounts });
    return {
      ...told(run, monitorNarrator, publishMonitorState, explainNestedOutcome(schedule, run)),
      ownFields: publishNestedFields(run),
    };
  }),
} satisfies {
  [Name in ProtocolName]: ProtocolEntry<z.ZodRawShape, Performance<RunStates[Name], OwnFieldsOf<Name>>>;
};
