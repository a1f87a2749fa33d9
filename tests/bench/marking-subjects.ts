import { createRandom } from "@/lib/engine/random.ts";

/* The largest subjects and answers that are legal, as an instructor or a student could type them. */

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

export function scheduleOf(transactions, items, operations, seed = "") {
  const random = createRandom(`${transactions} ${operations} ${seed}`);
  const accesses = upTo(operations - transactions).map(
    (at) =>
      `${random.pick(["r", "w"])}${at <= transactions ? at : random.pick(upTo(transactions))}(${"xyzabcdefghijkmn"[random.pick(upTo(items)) - 1]})`,
  );
  return [...accesses, ...upTo(transactions).map((tx) => `c${tx}`)].join(" ");
}

const stock = (rows) => `CREATE TABLE stock (id INT PRIMARY KEY, units INT);
INSERT INTO stock VALUES ${upTo(rows).map((id) => `(${id},1)`)};`;

const script = (rows, sessions, each) =>
  [
    stock(rows),
    ...upTo(each).flatMap((step) =>
      upTo(sessions).map((tx) =>
        step % 2
          ? `T${tx}: SELECT SUM(units) FROM stock;`
          : `T${tx}: UPDATE stock SET units = units + 1 WHERE id = ${tx + step};`,
      ),
    ),
    ...upTo(sessions).map((tx) => `T${tx}: COMMIT;`),
  ].join("\n");

const race = (rows, sessions, reads) =>
  [
    stock(rows),
    ...upTo(sessions).flatMap((tx) => [
      ...upTo(reads).map((read) => `T${tx}: SELECT SUM(units) INTO @s${read} FROM stock;`),
      `T${tx}: UPDATE stock SET units = @s1 - ${rows - 2} WHERE id = 1;`,
    ]),
    `INVARIANT (SELECT units FROM stock WHERE id = 1) = ${sessions + 1};`,
  ].join("\n");

const log = (transactions, updates) =>
  [
    ...upTo(transactions).map((tx) => `<START T${tx}>`),
    ...upTo(updates).map(
      (at) => `<T${(at % transactions) + 1},X${(at % transactions) + 1},${at},${at + transactions}>`,
    ),
    ...upTo(transactions / 2).map((tx) => `<COMMIT T${tx}>`),
  ].join(" ");

export const OWN_SUBJECTS = {
  "12 transactions, 80 steps": scheduleOf(12, 16, 80),
  "12 transactions on 3 items": scheduleOf(12, 3, 80),
  "6 transactions, 60 steps": scheduleOf(6, 6, 60),
  "6 transactions, 46 steps": scheduleOf(6, 4, 46),
  "4 transactions, 24 steps": scheduleOf(4, 3, 24),
  "a script on 450 rows": script(450, 4, 6),
  "a script on 8 rows": script(8, 4, 4),
  "a race of three": race(3, 3, 1),
  "a race on 100 rows": race(100, 2, 3),
  "a log of 200 records": log(10, 185),
  "a log of 30 records": log(4, 24),
};
