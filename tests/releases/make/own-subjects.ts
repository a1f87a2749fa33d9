/* Subjects as an instructor would type them. */

const ACCOUNTS = `CREATE TABLE accounts (id INT PRIMARY KEY, balance INT);
INSERT INTO accounts VALUES (1, 100), (2, 50);`;

export const sessions = (...statements: string[]) => [ACCOUNTS, ...statements].join("\n");

export const LOST_UPDATE = sessions(
  "T1: BEGIN;",
  "T2: BEGIN;",
  "T1: SELECT balance FROM accounts WHERE id = 1;",
  "T2: SELECT balance FROM accounts WHERE id = 1;",
  "T1: UPDATE accounts SET balance = 40 WHERE id = 1;",
  "T2: UPDATE accounts SET balance = 20 WHERE id = 1;",
  "T1: COMMIT;",
  "T2: COMMIT;",
);

export const PHANTOM = sessions(
  "T1: BEGIN;",
  "T1: SELECT id FROM accounts WHERE balance > 60;",
  "T2: BEGIN;",
  "T2: INSERT INTO accounts VALUES (3, 70);",
  "T2: COMMIT;",
  "T1: SELECT id FROM accounts WHERE balance > 60;",
  "T1: COMMIT;",
);

export const CHECKPOINTED_LOG =
  "<start T1> <T1,x,1,2> <start T2> <start ckpt(T1,T2)> <T2,y,3,4> <commit T1> <end ckpt> <start T3> <T3,x,2,5> <commit T3>";

export const ARIES_LOG = [
  "10 update T1 P1",
  "20 update T2 P2",
  "30 begin-checkpoint",
  "40 end-checkpoint tt{T1:10:running,T2:20:running} dpt{P1:10,P2:20}",
  "50 update T3 P3",
  "60 update T2 P1",
  "70 abort T3",
  "80 clr T3 P3 undoes 50",
  "90 commit T1",
].join("\n");

/** For each kind that takes an instructor's own subject, one that it accepts, typed as an instructor might. */
const OWN_SUBJECTS = {
  "conflict-equivalence": "R1(X); R2(X); W2(Z); W2(X); W2(Y); W1(X)",
  serializability: "W2(Y); W3(X); R1(Y); R3(X); R2(X); R1(X); R2(Y)",
  "view-serializability": "W2(X); R2(Y); R1(X); W3(Y); W2(Y); W1(Y)",
  recoverability: "W2(Z); W2(X); W1(Y); R2(Y); C2; R1(Z); W1(X); C1",
  construct: "R1(X); W1(X); C1; R2(X); W2(X); C2",
  "lock-grants": "XL2(X); XL3(Z); SL1(X); XL2(Y); SL2(Z); SL3(X); XL1(Y)",
  "two-phase":
    "SL3(Y); XL2(Z); R3(Y); W2(Z); SL3(X); U3(Y); U2(Z); SL1(Z); SL1(Y); R3(X); W1(Y); R1(Z); C1; XL2(Y); W2(Y); U2(Y); C2; C3",
  "place-locks": "R1(X); W2(Z); W2(X); W1(X); R2(Y)",
  "lock-trace": "R1(X); W2(X); W2(Z); W1(Y); C1; C2",
  "deadlock-prevention": "R2(X); R1(Y); R1(Z); W2(Z); W3(X); R2(Y); W3(Y)",
  timestamps: "R2(Y); R1(Y); R3(X); W2(Y); R3(Y); W1(Y); W3(X)",
  multiversion: "R3(X); W3(Y); W2(X); R1(Y); R1(X); C1; W2(Y); C3",
  validation: "R3(T); W3(T); R1(T); V3; R2(Z); W2(Y); W2(Z); V2; C2; R1(Z); W1(Y); C3; V1; C1",
  "compare-protocols": "R1(X); R2(Z); W1(X); W2(Y); W2(X); C1; W2(Z); C2",
  "isolation-anomalies": "R1(Y); R2(X); R1(X); C1; R2(X); W2(Y); C2",
  "isolation-outcome": "R1(X); W1(Y); W2(X); C2; R1(X); C1",
  phantoms: "Q1(P-S); I2(S); A2; Q1(P-S); C1",
  "partial-rollback": "W1(Y); R2(X); R3(T); W3(T); R3(Y); R3(Z); R2(T); W3(Z)",
  "final-values":
    "values: x=200, y=120\nr2(y)\nr1(x)\nr2(x)\nr1(y)\nT1: x := x + y\nT2: y := y + x\nw2(y)\nw1(x)",
  "serial-orders": "W2(Y); R3(X); R1(Y); W3(Z); R2(X); W1(Y)",
  classify: "S1: w2(x) r1(x) c2 w1(y) c1\nS2: w2(x) r1(x) w1(y) c1 c2\nS3: r1(y) r2(y) w1(y) w2(y) c1 c2",
  "fix-the-race": `${ACCOUNTS}
T1: BEGIN;
T1: SELECT balance INTO @funds FROM accounts WHERE id = 1;
T1: IF @funds >= 70 THEN UPDATE accounts SET balance = balance - 70 WHERE id = 1; END IF;
T1: COMMIT;
T2: BEGIN;
T2: SELECT balance INTO @funds FROM accounts WHERE id = 1;
T2: IF @funds >= 60 THEN UPDATE accounts SET balance = balance - 60 WHERE id = 1; END IF;
T2: COMMIT;
INVARIANT (SELECT MIN(balance) FROM accounts) >= 0;`,
  "tree-protocol": "tree: a > b, c; b > d, e\nwanted: d, c\nxl1(a) xl1(b) u1(a) xl1(d) xl2(b) u2(b) xl2(e)",
  granularity: "tree: db(f(p, q), g(s))\nnext: sl2(f), xl2(q), sl3(db)\nixl1(db) ixl1(f) xl1(p) isl2(db)",
  "btree-locking": "btree: [20] / [5 10] [20 30]\ncapacity: 2\nr1(10) i2(25)",
  "nested-locks": "nest: T1 > T2, T3; T2 > T4\nnext: r3(x), w2(y)\naborts: T2\nw4(x) r3(y) c4",
  "logging-rules": "method: undo\n<START T1> <T1,A,5> <START T2> <T2,B,7> <T1,C,9> <COMMIT T2>",
  "log-recovery": `method: undo-redo\n${CHECKPOINTED_LOG}`,
  aries: `method: aries\ndisk: P1=10, P2=20\n${ARIES_LOG}`,
};

/** A kind that takes SQL sessions in place of a schedule gets those too. */
export function ownSubjectsOf({ id, adopt, takesScripts }): string[] {
  if (!adopt) return [];
  if (!OWN_SUBJECTS[id]) throw new Error(`OWN_SUBJECTS has nothing for ${id}`);
  return takesScripts ? [OWN_SUBJECTS[id], id === "phantoms" ? PHANTOM : LOST_UPDATE] : [OWN_SUBJECTS[id]];
}
