import { expect, test } from "vitest";
import { run } from "@/lib/api/run.ts";

const ask = (schedule, model, level, rules) => run({ protocol: "isolation", schedule, model, level, rules });

test.each([
  ["REPEATABLE READ", ["phantom"]],
  ["Read Stability", ["phantom"]],
  ["db2:repeatable read", []],
])("a request may name its level %j", (level, anomalies) => {
  expect(ask("q1(a-m) i2(f) c2 q1(a-m) c1", "locking", level).anomalies).toEqual(anomalies);
});

test("an unknown level is refused with the names that there are", () => {
  expect(ask("r1(x)", "locking", "oracle:repeatable read").error.message).toContain("read-committed");
});

test.each([
  ["read-committed", ["lost-update"]],
  ["repeatable-read", []],
])(
  "with lost updates allowed up to %s, InnoDB's repeatable read goes beyond the table by %j",
  (upTo, beyond) => {
    const answer = ask("r1(x) r2(x) w1(x) c1 w2(x) c2", "innodb", "repeatable-read", {
      lostUpdateUpTo: upTo,
    });
    expect(answer).toMatchObject({ anomalies: ["lost-update"], beyondTextbook: beyond, serializable: false });
  },
);

test("an uncertain run says why", () => {
  const answer = ask("r1(x) r2(x) w1(x) w2(x) c1 c2", "innodb", "serializable");
  expect(answer).toMatchObject({ certain: false, doubts: ["victim"] });
});
