import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@/lib/engine/random.ts";
import { someAnswer } from "../../support/answers.ts";

/** As the phone's page does. */
const REFRESH_MS = 2000;
const THINKING_MS = 6000;
/** The class joins before the first question, and that is not what is timed. */
const JOINING_AT_ONCE = 8;

/** Once `ahead` has joined, a phone opens the quiz's page, and then asks for its state until `stop` is called. */
function phoneOf({ student, visitor }, quiz, meter, ahead) {
  let onState = () => {};
  let running = true;
  const joined = Promise.resolve(ahead?.joined).then(() =>
    meter.time("page", () => visitor.get(`/q/${quiz.code}`)),
  );
  const polling = joined.then(async () => {
    while (running) {
      const reply = await meter.time("state", () => visitor.get(`/api/quizzes/${quiz.id}/state`));
      if (reply) onState(reply.json());
      await sleep(REFRESH_MS);
    }
  });
  return {
    student,
    visitor,
    joined,
    seesRound: (round) =>
      new Promise((resolve) => (onState = ({ poll }) => poll?.round === round && resolve())),
    stop: () => ((running = false), polling),
  };
}

/** One in ten changes their mind, and one in ten sends twice at once. Gives the answer that they were told stands. */
async function answer(phone, poll, round, meter, random) {
  await phone.seesRound(round);
  const path = `/api/polls/${poll.id}`;
  if (round === 1) await meter.time("question", () => phone.visitor.get(`${path}/sheet`));
  await sleep(random.integer(0, THINKING_MS));
  let standing;
  for (const sequence of random.chance(0.1) ? [1, 2] : [1]) {
    const vote = { round, sequence, answer: someAnswer(poll, random) };
    const send = () => meter.time("vote", () => phone.visitor.sendJson("PUT", `${path}/vote`, vote));
    const replies = await Promise.all(random.chance(0.1) ? [send(), send()] : [send()]);
    if (replies.some((reply) => reply?.json().counted)) standing = vote.answer;
  }
  return { userId: phone.student.id, round, standing };
}

/** The whole class votes once. The second vote is closed while they are still answering. */
export async function holdLecture({ quiz, poll, people, projector }, meter) {
  const random = createRandom("lecture");
  const phones = [];
  for (const person of people) phones.push(phoneOf(person, quiz, meter, phones.at(-JOINING_AT_ONCE)));
  await Promise.all(phones.map(({ joined }) => joined));
  const path = `/quizzes/${quiz.id}/projector/state`;
  async function move(move, round) {
    const reply = await meter.time(move, () =>
      projector.sendJson("POST", path, { move, round, pollId: poll.id }),
    );
    // The phones would wait for ever.
    if (!reply) throw new Error(`The projector's move failed: ${meter.failures.at(-1)}`);
    return reply;
  }
  const allAnswer = (round) => Promise.all(phones.map((phone) => answer(phone, poll, round, meter, random)));
  let stamp = "";
  const watching = setInterval(async () => {
    stamp = (await meter.time("projector", () => projector.get(`${path}?stamp=${stamp}`)))?.json().stamp;
  }, 1000);

  const opened = performance.now();
  const [first] = await Promise.all([allAnswer(1), move("show")]);
  const seconds = (performance.now() - opened) / 1000;
  await move("close", 1);
  const cutShort = move("again")
    .then(() => sleep(REFRESH_MS + THINKING_MS / 2))
    .then(() => move("close", 2));
  const [second, closed] = await Promise.all([allAnswer(2), cutShort]);

  clearInterval(watching);
  await Promise.all(phones.map(({ stop }) => stop()));
  return { told: [...first, ...second], seconds, projected: closed.json().screen.poll.outcome.totals };
}
