import { analyzeRequest } from "../../api/analyze.ts";
import { LIMITS } from "../../api/limits.ts";
import type { CheckedRequest } from "../../api/request.ts";
import { performRun } from "../../api/run.ts";
import { pairsOf, readTypedField } from "../../api/typed-fields.ts";
import { findingsOf } from "../../engine/analysis/explain/findings.ts";
import { InputError, explainInputError, explainWarning } from "../../engine/errors.ts";
import { LEVELS_OF, MODELS } from "../../engine/isolation/levels.ts";
import { PROTOCOL_NAMES, type ProtocolName } from "../../engine/protocols/names.ts";
import { nameSwitch, describeSwitchValue } from "../../engine/rules/explain.ts";
import { SWITCHES, type SwitchName } from "../../engine/rules/rules.ts";
import { transactionsOf } from "../../engine/schedule/operation.ts";
import { readSchedule } from "../../engine/schedule/parse.ts";
import { transactionGraphBlock } from "../../exercises/graphs.ts";
import { levelName } from "../../exercises/kinds/isolation/shared/setting.ts";
import { nameModel } from "../../exercises/kinds/isolation/shared/stated-rules.ts";
import { say } from "../../language/catalogue.ts";
import { list, type Message, type Wording } from "../../language/message.ts";
import { Refusal } from "../../platform/refusal.ts";
import { ANALYSIS_SWITCHES, SETTINGS } from "./protocols.ts";

/** Beyond this the pictures are no longer readable. The command line takes far more. */
const MOST = { operations: 60, transactions: 8 };
const SIDES = ["a", "b"] as const;

/** One side's protocol, preset, switches and fields, as typed. In an address they are `a.protocol`, `b.thomas` and so on. */
export type Setup = Readonly<Record<string, string | undefined>>;

export type Attempted<T> = T | { readonly problem: Message };

function attempt<T>(make: () => T): Attempted<T> {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return { problem: explainInputError(error) };
    throw error;
  }
}

export function setupsIn(query: Setup): Setup[] {
  const setups = SIDES.map((side) =>
    Object.fromEntries(
      Object.entries(query).flatMap(([name, value]) =>
        name.startsWith(`${side}.`) && value ? [[name.slice(2), value]] : [],
      ),
    ),
  );
  return setups
    .filter((setup, index) => index === 0 || "protocol" in setup)
    .map((setup) => ({ protocol: "locking", preset: "standard", ...setup }));
}

const listed = (text: string) => text.split(",").filter((part) => part.trim());

function requestOf(schedule: string, setup: Setup) {
  const switches = Object.keys(SWITCHES).flatMap((name) => (setup[name] ? [`${name}=${setup[name]}`] : []));
  return {
    schedule,
    preset: setup.preset,
    rules: pairsOf("rules", switches),
    items: setup.items === undefined ? undefined : listed(setup.items),
  };
}

function judge(schedule: string, setup: Setup) {
  const [analysis, { preset, rules }] = analyzeRequest(requestOf(schedule, setup), { limits: "http" });
  const { graph, edges, cycle } = analysis.precedence;
  const precedence = transactionGraphBlock({
    label: say("playground.graph"),
    nodes: [...graph.keys()],
    edges: edges.map((edge) => ({
      from: edge.from,
      to: edge.to,
      positions: [edge.first, edge.second],
      stressed: cycle?.includes(edge) ?? false,
    })),
  });
  const basis = JSON.stringify([preset, ANALYSIS_SWITCHES.map((name) => rules[name])]);
  return { preset, basis, precedence, findings: findingsOf(analysis, rules) };
}

/** What tells a run from another of the same protocol and book: its model and level, and the switches that were set. */
function particularsOf(setup: Setup, { rules }: CheckedRequest, protocol: ProtocolName): Wording[] {
  const isolated = protocol === "isolation";
  const model = MODELS.find((name) => isolated && name === setup.model);
  const level = model && LEVELS_OF[model].find((name) => name === setup.level);
  const switched = (Object.keys(SWITCHES) as SwitchName[]).filter((name) => setup[name]);
  return [
    ...(model ? [nameModel(model)] : []),
    ...(level ? [levelName(level)] : []),
    ...switched.map((name) => list([nameSwitch(name), ": ", describeSwitchValue(name, rules[name])], "none")),
  ];
}

function runUnder(schedule: string, setup: Setup) {
  const known = PROTOCOL_NAMES.find((name) => name === setup.protocol);
  const fields = (known ? SETTINGS[known].fields : []).flatMap((field) => {
    const typed = setup[field];
    return typed ? [[field, readTypedField(field, listed(typed), field)] as const] : [];
  });
  const request = { ...requestOf(schedule, setup), protocol: setup.protocol, ...Object.fromEntries(fields) };
  const { protocol, checked, narration } = performRun(request, { limits: "http" });
  return {
    protocol,
    preset: checked.preset,
    rules: checked.rules,
    timestamps: checked.timestamps,
    particulars: particularsOf(setup, checked, protocol),
    narration,
  };
}

export type Judgement = ReturnType<typeof judge>;
export type Performed = ReturnType<typeof runUnder>;

/** A schedule judged as written and run under each setup. One side's bad setting does not hide the other. */
export function experimentWith(text: string, setups: readonly Setup[]) {
  const read = attempt(() => readSchedule(text, LIMITS.http));
  if ("problem" in read) return read;
  if (read.schedule.length > MOST.operations || transactionsOf(read.schedule).length > MOST.transactions) {
    return { problem: say("playground.tooLarge", MOST) };
  }
  // What keeps a side from being judged keeps it from being run too, and is said there.
  const judged = setups.map((setup) => attempt(() => judge(text, setup))).filter((one) => "findings" in one);
  return {
    schedule: read.schedule,
    warnings: read.warnings.map(explainWarning),
    judgements: judged.filter(
      ({ basis }, index) => judged.findIndex((other) => other.basis === basis) === index,
    ),
    runs: setups.map((setup) => attempt(() => runUnder(text, setup))),
  };
}

export type Experiment = Exclude<ReturnType<typeof experimentWith>, { problem: Message }>;

/** What an address asks for. A schedule that cannot be taken is refused. */
export function experimentIn(query: Setup): Experiment {
  const experiment = experimentWith(query.schedule ?? "", setupsIn(query));
  if ("problem" in experiment) throw new Refusal("invalid", experiment.problem);
  return experiment;
}
