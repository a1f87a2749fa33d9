import { createRandom } from "@/lib/engine/random.ts";
import { someAnswer } from "../../support/answers.ts";
import { problemsOf } from "../../support/scene.ts";
import { createVisitor } from "../../support/visitor.ts";
import { copyAsHomework } from "./scene.ts";

const IN_FLIGHT = 32;
const ROUNDS = 3;
const ROUND_SECONDS = 4;

/** Requests a second with the server never idle. `next` gives nothing once it has run out of work. */
async function rateOf(next, failures) {
  const began = performance.now();
  let done = 0;
  async function keepBusy() {
    for (let request; performance.now() - began < ROUND_SECONDS * 1000 && (request = next());) {
      const reply = await request.send();
      if (reply.status === 200 && request.sound(reply.json())) done++;
      else failures.push(`saturation: ${reply.status} ${reply.text()}`);
    }
  }
  await Promise.all(Array.from({ length: IN_FLIGHT }, keepBusy));
  return (1000 * done) / (performance.now() - began);
}

/** The three sorts take turns after a round to warm up, so that a slow spell hits all alike. Gives their medians. */
export async function saturate(floorUrls, day, takers, failures) {
  const homework = await copyAsHomework(day);
  const random = createRandom("saturation");
  const work = [];
  for (const { student, visitor } of takers) {
    for (const problem of await problemsOf(student, homework)) {
      work.push({
        visitor,
        path: `/api/variants/${problem.id}`,
        answer: someAnswer(problem, random),
        revision: 0,
      });
    }
  }
  const unsubmitted = random.shuffle(work);
  const share = Math.floor(unsubmitted.length / (ROUNDS + 1));
  const bare = floorUrls.map((url) => createVisitor(url));
  let inserts = 0;
  let saves = 0;

  const floor = () => ({
    send: () => bare[inserts++ % bare.length].sendJson("POST", "/insert", { points: 1 }),
    sound: ({ saved }) => saved,
  });
  function autosave() {
    const one = unsubmitted[saves++ % unsubmitted.length];
    const draft = { answer: one.answer, revision: one.revision++ };
    return {
      send: () => one.visitor.sendJson("PUT", `${one.path}/draft`, draft),
      sound: ({ saved }) => saved,
    };
  }
  const submit = (batch) => () => {
    const one = batch.pop();
    return (
      one && {
        send: () => one.visitor.sendJson("POST", `${one.path}/submissions`, { answer: one.answer }),
        sound: ({ outcome }) => outcome === "marked",
      }
    );
  };

  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    rounds.push([
      await rateOf(floor, failures),
      await rateOf(autosave, failures),
      await rateOf(submit(unsubmitted.splice(0, share)), failures),
    ]);
  }
  for (const visitor of bare) visitor.close();
  const median = (index) =>
    rounds
      .slice(1)
      .map((rates) => rates[index])
      .sort((a, b) => a - b)[ROUNDS >> 1];
  return { floor: median(0), autosave: median(1), submit: median(2) };
}
