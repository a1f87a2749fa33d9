import { DeadEnd } from "@/app/_components/layout/dead-end.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { openPage } from "@/app/_server/pages.tsx";
import { say, isMessageKey } from "@/lib/language/catalogue.ts";

export default openPage(async ({ query: { reason = "", claim = "" } }) => {
  const { text } = await requestSpeaker();
  // Anyone can write this address, so it chooses among our sentences and adds none of its own.
  const key = reason.startsWith("lmsRefusal.") && isMessageKey(reason) ? reason : "lmsRefusal.other";
  const values = { claim: /^[a-z_]{1,30}$/.test(claim) ? claim : "?" };
  return <DeadEnd title={text(say("lms.refused"))} reason={text(say(key, values))} />;
});
