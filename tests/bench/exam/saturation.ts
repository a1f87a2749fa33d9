import { createRandom } from "@/lib/engine/random.ts";
import { someAnswer } from "../../support/answers.ts";
import { problemsOf } from "../../support/scene.ts";
import { createVisitor } from "../../support/visitor.ts";
import { medianRates, ROUNDS } from "../rates.ts";
import { copyAsHomework } from "./scene.ts";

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
  // The batch is taken only when its turn comes, as the round's saves still need it.
  const submit = (batch?) => () => {
    batch ??= unsubmitted.splice(0, share);
    const one = batch.pop();
    return (
      one && {
        send: () => one.visitor.sendJson("POST", `${one.path}/submissions`, { answer: one.answer }),
        sound: ({ outcome }) => outcome === "marked",
      }
    );
  };

  const rates = await medianRates(() => ({ floor, autosave, submit: submit() }), failures);
  for (const visitor of bare) visitor.close();
  return rates;
}
