import { z } from "zod";
import { InputError } from "../engine/errors.ts";
import { PROTOCOL_NAMES, type ProtocolName } from "../engine/protocols/names.ts";
import type { ItemSummary } from "../engine/protocols/protocol.ts";
import type { OperationResult, Outcome, Step, StepEvent, Wait } from "../engine/protocols/trace.ts";
import { formatOperation, formatSchedule } from "../engine/schedule/format.ts";
import { list } from "../language/message.ts";
import { createSpeaker } from "../language/speaker.ts";
import { answerOrRefuse, type Refusal } from "./refusal.ts";
import {
  readRequest,
  requestSchema,
  type Problem,
  type RequestOptions,
  type ScheduleRequest,
} from "./request.ts";
import { PROTOCOLS, type Performance, type ProtocolEntry } from "./run-protocols.ts";
import { validated } from "./validation.ts";

export type RunRequest = {
  [Name in ProtocolName]: ScheduleRequest & {
    readonly protocol: Name;
    /** Under `deadlock: timeout`, how many operations may arrive while one waits. */
    readonly timeout?: number;
  } & FieldsOf<(typeof PROTOCOLS)[Name]["fields"]>;
}[ProtocolName];

type FieldsOf<Shape extends z.ZodRawShape> = keyof Shape extends never
  ? unknown
  : z.input<z.ZodObject<Shape>>;

/** A writer of 0 stands for the initial value. */
interface Seen {
  readonly readFrom?: number;
  /** For a range read: the writer of each item found. */
  readonly rows?: Readonly<Record<string, number>>;
}

export interface RunStep extends Seen {
  readonly event: StepEvent;
  readonly tx: number;
  readonly op?: string;
  /** The operation's place in the schedule, from 0. */
  readonly position?: number;
  readonly blockers?: readonly number[];
  readonly reason: string;
  /** After the step, in the protocol's own shape. A long run leaves out this and `waiting`. */
  readonly state?: unknown;
  readonly waiting?: readonly Wait[];
}

export interface RunAnswer {
  readonly schedule: string;
  readonly protocol: ProtocolName;
  readonly operations: readonly ({
    readonly op: string;
    readonly outcome: Outcome;
    readonly waited: boolean;
  } & Seen)[];
  readonly committed: readonly number[];
  readonly aborted: readonly number[];
  readonly restarted: readonly number[];
  readonly deadlocks: readonly (readonly number[])[];
  readonly unrecoverable: readonly {
    readonly reader: number;
    readonly writer: number;
    readonly item: string;
  }[];
  readonly timestamps: Readonly<Record<string, number>>;
  readonly items: Readonly<Record<string, ItemSummary>>;
  readonly steps: readonly RunStep[];
  /** At the end. */
  readonly state: unknown;
  /** Some protocols add fields of their own. */
  readonly [field: string]: unknown;
}

const protocolSchema = z.looseObject({ protocol: z.enum(PROTOCOL_NAMES).optional() });
const runSchema = requestSchema.extend({
  protocol: z.enum(PROTOCOL_NAMES),
  timeout: z.int().min(1).optional(),
});

function protocolOf(request: unknown): ProtocolName {
  const { protocol, ...fields } = validated(protocolSchema, request);
  if (!protocol) throw new InputError("noProtocol", { protocols: PROTOCOL_NAMES.join(", ") });
  for (const field of Object.keys(fields)) {
    const takers = PROTOCOL_NAMES.filter((name) => Object.hasOwn(PROTOCOLS[name].fields, field));
    if (takers.length > 0 && !takers.includes(protocol)) {
      throw new InputError("fieldOfOtherProtocol", { protocol, field, protocols: takers.join(", ") });
    }
  }
  return protocol;
}

/** Building a schema costs more than a short run, and a batch holds thousands. */
const SCHEMAS = new Map(PROTOCOL_NAMES.map((name) => [name, runSchema.extend(PROTOCOLS[name].fields)]));

/** The run that a request asks for, with its words still as data. Throws an `InputError` for a bad request. */
export function performRun(
  request: unknown,
  options: RequestOptions = {},
): Performance & { readonly protocol: ProtocolName; readonly problem: Problem } {
  const protocol = protocolOf(request);
  const problem = readRequest<z.output<typeof runSchema>>(
    SCHEMAS.get(protocol) ?? runSchema,
    request,
    options,
  );
  const { schedule, rules, items, timestamps, limits, fields } = problem;
  const entry: ProtocolEntry = PROTOCOLS[protocol];
  const settings = {
    rules,
    items,
    timestamps: Object.fromEntries(timestamps),
    timeout: fields.timeout,
    maxWork: limits.runWork,
  };
  return { protocol, problem, ...entry.perform(schedule, settings, fields) };
}

const seenBy = ({ readFrom, rows }: OperationResult | Step<unknown, unknown>): Seen => ({
  ...(readFrom !== undefined && { readFrom }),
  ...(rows && { rows: Object.fromEntries(rows) }),
});

function answerRun(request: unknown, options: RequestOptions): RunAnswer {
  const { protocol, problem, run, narration, extra } = performRun(request, options);
  const speaker = createSpeaker(options.locale ?? "en", problem.preset);
  const { committed, aborted, restarted, deadlocks, unrecoverable } = run;
  return {
    schedule: formatSchedule(problem.schedule),
    protocol,
    operations: run.operations.map((result) => ({
      op: formatOperation(result.op),
      outcome: result.outcome,
      waited: result.waited,
      ...seenBy(result),
    })),
    committed,
    aborted,
    restarted,
    deadlocks,
    unrecoverable,
    timestamps: Object.fromEntries(run.timestamps),
    items: Object.fromEntries(run.items),
    ...extra,
    steps: run.steps.map((step, index) => ({
      event: step.event,
      tx: step.tx,
      ...(step.op && { op: formatOperation(step.op), position: step.position }),
      ...(step.blockers && { blockers: step.blockers }),
      ...seenBy(step),
      reason: speaker.text(list(narration.steps[index]?.reasons ?? [], "space")),
      ...(step.waiting && { state: step.state, waiting: step.waiting }),
    })),
    state: run.finalState,
  };
}

/** Runs a schedule under a protocol. A bad request gets a refusal; nothing is thrown for it. */
export function run(request: unknown, options: RequestOptions = {}): RunAnswer | Refusal {
  return answerOrRefuse(() => answerRun(request, options), options.locale);
}
