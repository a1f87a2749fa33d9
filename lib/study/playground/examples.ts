import type { MessageKey } from "../../language/catalogue.ts";

/** Addresses worth starting from. */
export const EXAMPLES: readonly {
  readonly title: MessageKey;
  readonly query: Readonly<Record<string, string>>;
}[] = [
  {
    title: "playground.exampleDeadlock",
    query: {
      schedule: "r1(x) r2(y) w1(y) w2(x) c1 c2",
      "a.protocol": "locking",
      "b.protocol": "locking",
      "b.deadlock": "wound-wait",
    },
  },
  {
    title: "playground.exampleThomas",
    query: {
      schedule: "r1(x) w2(x) c2 w1(x) c1",
      "a.protocol": "timestamp",
      "b.protocol": "timestamp",
      "b.thomas": "true",
    },
  },
  {
    title: "playground.exampleLostUpdate",
    query: {
      schedule: "r1(x) r2(x) w1(x) c1 w2(x) c2",
      "a.protocol": "isolation",
      "a.model": "postgresql",
      "a.level": "repeatable-read",
      "b.protocol": "isolation",
      "b.model": "innodb",
      "b.level": "repeatable-read",
    },
  },
  {
    title: "playground.exampleVersions",
    query: { schedule: "r1(x) w2(y) c2 r1(y) c1", "a.protocol": "timestamp", "b.protocol": "multiversion" },
  },
  {
    title: "playground.exampleTree",
    query: {
      schedule: "xl1(a) xl1(b) u1(a) xl2(a) xl2(b) xl1(d) u1(b) u2(a) c1 c2",
      "a.protocol": "tree",
      "a.parents": "b=a, c=a, d=b",
    },
  },
];
