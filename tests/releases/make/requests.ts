import { ARIES_LOG, CHECKPOINTED_LOG, LOST_UPDATE, PHANTOM, sessions } from "./own-subjects.ts";

/* Between them, these requests fill every field of every witness and of every protocol's state. */

const PRESETS = ["standard", "silberschatz", "elmasri", "garcia-molina", "ramakrishnan", "gama-moreno"];

const SCHEDULES = [
  "r1(x) w1(x) c1 r2(x) w2(x) c2",
  "S1: R1(X); W2(Y), C1 -> C2",
  // More serial orders than are listed.
  "r1(x) r2(x) r3(x) r4(x) r5(x) r6(x)",
  // Each witness of view serializability.
  "r1(x) w2(x) w1(x) w3(x)",
  "w2(x) w1(x) r2(x)",
  "w1(y) r2(y) w1(y)",
  "r1(y) w2(y) r1(y)",
  "w1(x) q2(a-z) w1(y)",
  "r2(y) r1(y) w3(x) w1(y) r1(x) w2(x)",
  "w2(y) w1(x) w3(x) r3(y) w1(y)",
  // Recovery.
  "w1(x) r2(x) w2(y) r3(y) a1",
  "w1(x) r2(x) c2 a1",
  "w1(x) w2(x) a1",
  // The other anomalies, and a lock point that cannot be placed.
  "r1(x) w2(x) w1(x) c1 c2",
  "r1(x) r2(y) w2(x) w1(y) c1 c2",
  "q1(a-m) i2(k) c2 q1(a-m) c1",
  "r2(x) r2(y) w1(y) c1 r3(x) r3(y) c3 w2(x) c2",
  "w1(y) r2(y) r3(x) w1(x)",
  // Written locks, kept and broken.
  "sl1(x) xl1(y) r1(x) w1(y) c1 u1(x) u1(y)",
  "xl1(x) xl2(x) w2(y) u1(x) sl1(z) r1(z) xl1(t) c1 c2",
];

const ANALYZE_REQUESTS = [
  ...SCHEDULES.map((schedule) => ({ schedule })),
  { schedule: "w1(x) w2(x) w1(y)", rules: { lockPlacement: "just-in-time" } },
  { schedule: "w1(x) r2(x) r1(x)", rules: { downgrade: "never" } },
  { schedule: "xl1(x) w1(x) sl1(x) c1", rules: { downgrade: "never" } },
  { schedule: "q1(a-m) w2(k) q1(a-m)", items: ["b", "k"], timestamps: { 1: 200, 2: 150 } },
  ...PRESETS.map((preset) => ({ schedule: "sl1(x) r1(x) u1(x) xl2(x) w2(x) r1(x) a2 c1", preset })),

  { schedule: "r1(x) w2(x) w1(x)", fields: ["conflictSerializable", "strict", "witnesses"] },
  { schedule: "r0(x) w1(x)" },
  { schedule: "S1(x) r1(x) u1(x)" },

  // Refusals.
  { schedule: "r1(x)", fields: ["colour"] },
  { schedule: "" },
  { schedule: "r1(x) z2(x)" },
  { schedule: "r1(x)\n  w2(y" },
  { schedule: "r1(x) c1\nw1(x)" },
  { schedule: "r1(x)", rules: { tomas: true } },
  { schedule: "r1(x)", rules: { nonsensical: true } },
  { schedule: "r1(x)", rules: { thomas: "perhaps" } },
  { schedule: "r1(x)", preset: "nobody" },
  { schedule: "r1(x)", colour: "red" },
  { schedule: 7 },
  {},
  [],
];

const under = (protocol, requests) => requests.map((request) => ({ protocol, ...request }));

const CROSSED = "r1(x) r2(y) w1(y) w2(x) c1 c2";
const SAVEPOINT = "w1(x) sp1(s) w1(y) r2(y) rb1(s) c1 c2";
const TREE = { b: "a", c: "a", d: "b" };
const FILES = { f: "db", g: "db", p: "f", q: "f", s: "g" };
const LEVELS = ["read-uncommitted", "read-committed", "repeatable-read", "serializable"];

const ISOLATIONS = [
  { model: "snapshot" },
  { model: "locking", level: "cursor-stability" },
  ...["locking", "postgresql", "innodb"].flatMap((model) => LEVELS.map((level) => ({ model, level }))),
];

const RUN_REQUESTS = [
  ...under("locking", [
    { schedule: "r1(x) r2(x) w3(x) r4(x) w1(x) c3 c2" },
    { schedule: CROSSED },
    { schedule: CROSSED, fields: ["committed", "aborted"] },
    { schedule: CROSSED, rules: { deadlock: "wait-die", restart: true } },
    { schedule: CROSSED, rules: { deadlock: "wound-wait" }, timestamps: { 1: 200, 2: 150 } },
    { schedule: CROSSED, rules: { deadlock: "timeout" }, timeout: 1 },
    { schedule: SAVEPOINT },
    { schedule: "q1(a-m) i2(k) d3(b) c1 c2 c3", items: ["b"] },
    { schedule: "isl1(t) ixl2(t) sixl3(t) ul1(x) sl2(x) xl1(x) u2(x) u2(t)" },
    { schedule: "r1(x) w2(x) r3(x) c1 c3 c2", preset: "elmasri" },
  ]),
  ...under("timestamp", [
    ...PRESETS.map((preset) => ({ schedule: "b1 w2(x) w1(x) r3(x) c2 c1 c3", preset })),
    { schedule: CROSSED, rules: { restart: true }, timestamps: { 1: 150, 2: 200 } },
    { schedule: "w1(x) r2(x) r3(x) c2 a1 c3" },
    { schedule: "b1 q2(a-m) i1(k) d2(b) c2", items: ["b"] },
    { schedule: SAVEPOINT },
  ]),
  ...under("multiversion", [
    { schedule: "b1 w2(x) r1(x) c2 w3(x) r4(x) c1 w3(x) c4" },
    { schedule: "w1(x) r2(x) c1 c2", rules: { uncommitted: "strict" } },
    { schedule: "i1(k) d1(b) c1 q2(a-m) c2" },
    { schedule: SAVEPOINT },
  ]),
  ...under("validation", [
    { schedule: "r1(x) r2(y) w1(y) v1 w2(x) c1 v2 c2", rules: { restart: true } },
    { schedule: "r1(x) w2(y) v2 w1(y) v1 c2 c1", preset: "silberschatz" },
    ...["forward", "die", "kill"].map((validation) => ({
      schedule: "r1(x) w2(x) c2 w1(y) c1",
      rules: { validation },
    })),
    { schedule: SAVEPOINT },
  ]),
  ...under("isolation", [
    ...ISOLATIONS.flatMap((isolation) => [
      { ...isolation, schedule: "r1(x) r2(x) w1(x) w2(x) c1 c2" },
      { ...isolation, schedule: CROSSED },
      { ...isolation, schedule: "q1(a-m) i2(k) d2(b) q3(a-m) c2 q1(a-m) c1 c3" },
    ]),
    { model: "postgresql", level: "serializable", readOnly: [1], schedule: "r1(x) w1(x) c1" },
    { model: "postgresql", level: "serializable", schedule: "d1(x) d1(y) i2(x) c1 d2(x)" },
    { model: "innodb", level: "serializable", schedule: "i2(x) i3(x) i1(x) w3(x) i2(x)" },
    { model: "innodb", level: "serializable", schedule: "d3(y) c3 d4(y) d1(y) i1(x)" },
    { model: "locking", level: "db2:repeatable read", schedule: CROSSED },
    {
      model: "locking",
      level: "serializable",
      rules: { phantomGuard: "index-leaf" },
      items: ["b", "n"],
      leaves: ["n"],
      schedule: "q1(a-c) i2(k) i3(p) c1",
    },
  ]),
  ...under("tree", [
    { parents: TREE, schedule: "xl1(b) xl2(b) xl1(d) w1(d) u1(b) xl1(c)" },
    { parents: TREE, schedule: "r1(b) w2(b) w1(d) c1 c2", rules: { treeUnlock: "end" } },
  ]),
  ...under("granularity", [
    { parents: FILES, schedule: "r1(f) w1(p) r2(q) w3(q) c1 c2" },
    { parents: FILES, schedule: "w1(p) r1(q) r2(s) r2(p) c1", escalateAt: 2 },
  ]),
  ...under("btree", [
    {
      schedule: "i1(40) i1(50) r2(50) i1(60) i1(70) i1(80) c1 d2(10) c2",
      items: ["10", "20", "30"],
      capacity: 2,
    },
    { schedule: "r1(10) i2(15) r3(20) c1 c2 c3", items: ["20", "30"], rules: { btreeDescent: "shared" } },
  ]),
  ...under("nested", [
    { parents: { 2: 1, 3: 1 }, schedule: "w2(x) r3(x) r4(x) c2 c1 c3 c4" },
    { parents: { 2: 1 }, schedule: "w2(x) r3(x) a2 c1 c3", preset: "gama-moreno" },
    {
      parents: { 2: 1 },
      rules: { nesting: "open" },
      values: { x: 5000 },
      amounts: { "w2(x)": -1000, "w3(x)": 200 },
      schedule: "w2(x) c2 w3(x) c3 a1",
    },
    { schedule: SAVEPOINT, amounts: { "w1(y)": 5 } },
  ]),
  ...under("monitor", [
    { schedule: "w1(x) r2(x) r2(y) c2 w1(y) c1" },
    { schedule: CROSSED, priorities: { 2: "critical" }, redoLimit: 0 },
    {
      parents: { 2: 1 },
      values: { x: 100 },
      amounts: { "w2(x)": -10, "w3(x)": 20 },
      schedule: "w2(x) w3(x) w2(y) c2 c1 c3",
    },
  ]),

  // Refusals.
  { schedule: "r1(x)" },
  { protocol: "nothing", schedule: "r1(x)" },
  { protocol: "locking", schedule: "r1(x)\nw2(x) ?" },
  { protocol: "locking", schedule: "r1(x) rb1(s)" },
  { protocol: "locking", schedule: "r1(x)", capacity: 3 },
  { protocol: "timestamp", schedule: "r1(x) r2(x)", timestamps: { 1: 5, 2: 5 } },
  { protocol: "timestamp", schedule: "sl1(x)" },
  { protocol: "validation", schedule: "v1 r1(x)" },
  { protocol: "isolation", schedule: "r1(x)" },
  { protocol: "isolation", schedule: "r1(x)", model: "postgresql", level: "cursor-stability" },
  { protocol: "tree", schedule: "r1(z)", parents: TREE },
  { protocol: "tree", schedule: "r1(a)", parents: { a: "b", b: "a" } },
  { protocol: "granularity", schedule: "q1(a-z)", parents: FILES },
  { protocol: "btree", schedule: "r1(10)", capacity: 1 },
  { protocol: "nested", schedule: "r1(x) r2(x)", parents: { 1: 2, 2: 1 } },
  { protocol: "monitor", schedule: "r1(x)", amounts: { "w1(x)": 1 } },
];

const UNDO_LOG = "<START T> <T,A,5> <START U> <U,B,7> <CKPT(T,U)> <U,C,1> <COMMIT U>";

const RECOVER_REQUESTS = [
  { method: "undo", log: UNDO_LOG },
  { method: "undo", log: UNDO_LOG, flushes: [2, "a", 7] },
  { method: "undo", log: UNDO_LOG, flushes: ["a@2"], fields: ["flushes"] },
  { method: "redo", log: UNDO_LOG, crashAfter: 6 },
  { method: "redo", log: UNDO_LOG },
  ...["standard", "silberschatz", "garcia-molina"].map((preset) => ({
    method: "undo-redo",
    log: CHECKPOINTED_LOG,
    preset,
    secondCrash: 1,
  })),
  { method: "undo-redo", log: CHECKPOINTED_LOG, valueOrder: "new-old", rules: { order: "undo-first" } },
  { method: "aries", log: ARIES_LOG, pageLsns: { P1: 10, P2: 20 }, lsnStep: 5, secondCrash: 2 },
  { method: "aries", log: ARIES_LOG, rules: { analysisEnd: "write-records", redoScope: "winners" } },

  // Refusals.
  { log: UNDO_LOG },
  { method: "undo", log: "" },
  { method: "undo", log: "<start T1>\n<T1,x" },
  { method: "undo", log: UNDO_LOG, crashAfter: 99 },
  { method: "undo", log: UNDO_LOG, secondCrash: 99 },
  { method: "undo", log: UNDO_LOG, pageLsns: { P1: 10 } },
];

const DEADLOCK = sessions(
  "T1: BEGIN;",
  "T2: BEGIN;",
  "T1: UPDATE accounts SET balance = 1 WHERE id = 1;",
  "T2: DELETE FROM accounts WHERE id = 2;",
  "T1: UPDATE accounts SET balance = 2 WHERE id = 2;",
  "T2: SELECT * FROM accounts WHERE id = 1 FOR UPDATE;",
  "T1: COMMIT;",
  "T2: COMMIT;",
);

const SQL_REQUESTS = [
  ...ISOLATIONS.map((isolation) => ({ ...isolation, script: LOST_UPDATE })),
  ...["locking", "snapshot", "postgresql", "innodb"].flatMap((model) => [
    { model, script: PHANTOM },
    { model, script: DEADLOCK },
  ]),
  { model: "locking", script: DEADLOCK, preset: "elmasri", rules: { deadlock: "wait-die" } },
  { model: "postgresql", script: sessions("Ana: INSERT INTO accounts VALUES (1, 0);") },
  { model: "innodb", script: LOST_UPDATE, fields: ["tables", "committed"] },

  // Refusals.
  { script: LOST_UPDATE },
  { model: "postgresql", script: "" },
  { model: "postgresql", script: sessions("T1: SELECT * FROM nowhere;") },
  { model: "postgresql", script: sessions("T1: SELECT * FROM accounts LIMIT 1;") },
];

/** By command. */
export const REQUESTS = {
  analyze: ANALYZE_REQUESTS,
  run: RUN_REQUESTS,
  recover: RECOVER_REQUESTS,
  sql: SQL_REQUESTS,
};
