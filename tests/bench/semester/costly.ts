import { CONTENDER_NAMES, LAB_SETTINGS, MAX_LAB_OPERATIONS } from "@/lib/engine/lab/names.ts";
import { SQL_LIMITS } from "@/lib/engine/sql/limits.ts";
import { LIMITS } from "@/lib/api/limits.ts";

/* The costliest requests that one account may send. Each shape doubles until it is refused, so the largest legal one is among them. */

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const doubling = (from, most) => (from >= most ? [most] : [from, ...doubling(from * 2, most)]);

/** The playground takes eight transactions, and a route many more. */
const SHAPES = {
  "one item": (size, most) => times(size, (n) => `w${(n % most) + 1}(x)`),
  "a long queue": (size, most) =>
    times(size, (n) => `${n % 3 ? "r" : "w"}${(n % most) + 1}(${"abcdefg"[n % 7]})`),
  "many items": (size, most) => times(size, (n) => `w${(n % most) + 1}(k${n})`),
};

function scriptOf(statements, rows, sessions) {
  const lines = times(
    statements - sessions,
    (n) => `T${(n % sessions) + 1}: ${n % 4 ? "SELECT * FROM t" : "UPDATE t SET v=v+1"};`,
  );
  return [
    "CREATE TABLE t (id INT PRIMARY KEY, v INT);",
    `INSERT INTO t VALUES ${times(rows, (n) => `(${n},0)`)};`,
    ...times(sessions, (n) => `T${n}: BEGIN;`),
    ...lines,
  ].join("\n");
}

export function costlyRequests(visitor) {
  const page = (path, query) => () => visitor.get(`${path}?${new URLSearchParams(query)}`);
  const post = (path, body) => () => visitor.sendJson("POST", path, body);
  const requests = {};
  for (const [name, shape] of Object.entries(SHAPES)) {
    requests[`playground, ${name}`] = doubling(15, 120).map((size) =>
      page("/playground", {
        schedule: shape(size, 8).join(" "),
        "a.protocol": "locking",
        "b.protocol": "multiversion",
      }),
    );
    requests[`engine routes, ${name}`] = doubling(125, LIMITS.http.operations).flatMap((size) => {
      const schedule = shape(size, 100).join(" ");
      return [post("/api/v1/analyze", { schedule }), post("/api/v1/run", { schedule, protocol: "locking" })];
    });
  }
  requests["SQL playground"] = doubling(5, 40).map((rows) =>
    page("/playground/sql", { script: scriptOf(60, rows, 6), model: "postgresql", otherModel: "innodb" }),
  );
  requests["SQL route"] = doubling(60, SQL_LIMITS.rows).map((rows) =>
    post("/api/v1/sql", {
      script: scriptOf(SQL_LIMITS.statements - 2, rows, SQL_LIMITS.sessions),
      model: "postgresql",
    }),
  );
  requests["log playground"] = doubling(15, 120).map((size) =>
    page("/playground/logs", {
      log: times(size, (n) => `<T${(n % 9) + 1},k${n},1>`).join(""),
      method: "undo",
    }),
  );
  const { transactions, operations, concurrency } = LAB_SETTINGS;
  requests.lab = [
    page("/lab", {
      transactions: transactions.max,
      operations: operations.max,
      concurrency: concurrency.max,
      runs: Math.floor(MAX_LAB_OPERATIONS / transactions.max / operations.max),
      items: 200,
      ...Object.fromEntries(CONTENDER_NAMES.map((name) => [name, "on"])),
    }),
  ];
  return requests;
}
