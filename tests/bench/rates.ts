const IN_FLIGHT = 32;
export const ROUNDS = 3;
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

/** The sorts of request take turns after a round to warm up, so that a slow spell hits all alike. Gives their medians. */
export async function medianRates(sortsOfRound, failures) {
  const rates = {};
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [sort, next] of Object.entries(sortsOfRound())) {
      const rate = await rateOf(next, failures);
      if (round > 0) (rates[sort] ??= []).push(rate);
    }
  }
  return Object.fromEntries(
    Object.entries(rates).map(([sort, all]) => [sort, all.sort((a, b) => a - b)[ROUNDS >> 1]]),
  );
}
