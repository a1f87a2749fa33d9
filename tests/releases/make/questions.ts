import { EVERY_FORMAT } from "../../support/concepts.ts";
import { justified } from "../../support/written.ts";

/* What an instructor can put in a question. */

const choices = (right: string[], wrong: string[]) =>
  [...wrong, ...right].map((content) => ({ content, right: right.includes(content) }));

export const CONCEPTS = [
  {
    format: "single",
    prompt: "Which lock does a **write** need?",
    options: choices(["Exclusive"], ["Shared", "None"]),
    shuffle: true,
    explanation: "Nobody else may read or write the item.",
  },
  {
    format: "multiple",
    prompt: "¿Qué pares están en conflicto?",
    options: choices(["`r1(x)`, `w2(x)`", "`w1(x)`, `w2(x)`"], ["`r1(x)`, `r2(x)`", "`w1(x)`, `w2(y)`"]),
    shuffle: false,
    explanation: "",
  },
  {
    format: "short",
    prompt: "What is a cycle of waiting transactions called?",
    options: choices(["deadlock", "bloqueo mutuo"], []),
    shuffle: false,
    explanation: "None of them can go on.",
  },
  ...Object.values(EVERY_FORMAT),
];

const POOL = { name: "Locks", draw: 1 };

/** Between them, these have every setting that is the question's own and not one kind's. */
export const COMPOSED = [
  {
    kind: "serializability",
    difficulty: "medium",
    points: 7.5,
    settings: {
      title: "One schedule, three asks",
      introduction: "Consider $S$ **below**.",
      schedule: "w1(x) r2(x) w2(y) r3(y) c1 w3(x) c3 c2",
      disguise: true,
      tries: 4,
      parts: { graph: 3, verdict: 1 },
      labels: { verdict: "¿Es serializable?" },
      wording: "Draw its graph.",
      weight: 2,
      further: [
        { kind: "recoverability" },
        { kind: "timestamps", ruleChanges: { thomas: true }, weight: 0.5 },
      ],
    },
  },
  {
    kind: "serializability",
    difficulty: "easy",
    points: 6,
    settings: {
      size: { transactions: 3, items: 3, operations: 8 },
      further: [{ kind: "view-serializability" }],
    },
  },
  justified({ prompt: "Say why.", required: true }),
  ...["lock-grants", "two-phase"].map((kind) => ({
    kind,
    difficulty: "easy",
    points: 5,
    settings: { pool: POOL },
  })),
];

/** Settings for a kind that between them take every value of its options, and of its switches but the default. */
export function settingsOf(kind) {
  const listsOf = (some) => some.map(({ id, values }) => [id, values.map((value) => value.id)]);
  const options = listsOf((kind.options ?? []).filter(({ under }) => !under));
  // These can contradict the others, so each is set alone, to one of its values.
  const folded = listsOf((kind.options ?? []).filter(({ under }) => under));
  const switches = kind.switches.map((name) => [name, kind.subject.switches.values[name].slice(1)]);
  const count = Math.max(0, ...[...options, ...switches].map(([, values]) => values.length));
  const pick = (lists, turn) =>
    Object.fromEntries(lists.map(([name, values]) => [name, values[turn % values.length]]));
  return [
    ...Array.from({ length: count }, (_, turn) => ({
      options: pick(options, turn),
      ruleChanges: pick(switches, turn),
    })),
    ...folded.map((list, turn) => ({ options: pick([list], turn), ruleChanges: {} })),
  ];
}
