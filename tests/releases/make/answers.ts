import { readFileSync } from "node:fs";
import { runCommand } from "../command-line.ts";
import { isRecord, SENTENCE } from "../departures.ts";
import { formatLines, parseLines } from "../fixtures.ts";

const WORDING = ["reasons", "reason", "message", "title", "summary"];

/** The answer with a mark in place of each sentence for people. */
export function withoutWording(value, isWording = false) {
  if (Array.isArray(value)) return value.map((item) => withoutWording(item, isWording));
  if (!isRecord(value)) return isWording && typeof value === "string" ? SENTENCE : value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [
      name,
      withoutWording(item, isWording || WORDING.includes(name)),
    ]),
  );
}

export async function batchAnswers(command, requests) {
  const { out } = await runCommand([command, "--batch"], formatLines(requests));
  return parseLines(out).map((answer, index) => ({
    request: requests[index],
    answer: withoutWording(answer),
  }));
}

/** docs/rules.md has a command for each value of each switch, whose answer that value changes. */
function switchExamples() {
  const page = readFileSync(new URL("../../../docs/rules.md", import.meta.url), "utf8");
  return [...page.matchAll(/^\| `(\w+=[\w-]+)` +\| `((?:analyze|run) .*?)`/gm)].map(
    ([, change, command]) => `${command} --rule ${change}`,
  );
}

/** The flags that stand for a request's fields, and refusals that only the command line can give. */
const FLAG_EXAMPLES = [
  'analyze --preset elmasri --items b "q1(a-m) w2(b) w1(b) a2"',
  'run -p locking --timestamps 1=200,2=150 --rule deadlock=timeout --timeout 1 "w1(x) w2(x) r1(y) c1"',
  'run -p isolation --model locking --level serializable --read-only 2 --rule phantomGuard=index-leaf --leaves n --items b,n "q1(a-c) i3(k) w2(n)"',
  'run -p granularity --parents f=db,p=f,q=f --escalate-at 2 "w1(p) r1(q)"',
  'run -p btree --capacity 2 --items 10,20 "i1(15)"',
  'run -p monitor --parents 3=1 --values x=50 --amounts "w1(x)=-10" --priorities 2=critical --redo-limit 0 "r2(x) w1(x) w2(x)"',
  'analyze --fields strict,edges "w1(x) r2(x)"',
  'recover --method undo-redo --value-order new-old --crash-after 3 --second-crash 1 --flushes 2,x "<start T1> <T1,x,2,1> <T1,y,4,3> <commit T1>"',
  'recover --method aries --page-lsns P1=10 --lsn-step 5 "10 update T1 P1"',
  'sql --model innodb --level serializable "CREATE TABLE t (id INT PRIMARY KEY); T1: INSERT INTO t VALUES (1);"',
  'analyze --rule thomas "r1(x)"',
  "generate",
  "generate --kind serialisability",
  "generate --kind serializability --rule thomas=true",
  "generate --kind place-locks --option protocol=nothing",
];

export async function commandAnswers() {
  const answers = [];
  for (const example of [...switchExamples(), ...FLAG_EXAMPLES]) {
    const line = `${example} --json`;
    const { out, code } = await runCommand(
      line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', "")),
    );
    answers.push({ line, code, answer: withoutWording(JSON.parse(out)) });
  }
  return answers;
}
