import { randomUUID } from "node:crypto";
import type { Actor } from "../../access/actor.ts";
import { found } from "../../platform/refusal.ts";
import { signAsTool } from "./keys.ts";
import { requireChoice } from "./launches.ts";
import { CLAIM, PATH, VERSION } from "./vocabulary.ts";

/** The signed answer that makes the LMS add a link and a gradebook column, and where the browser must post it. */
export async function answerDeepLinking(
  actor: Actor,
  launchId: string,
  assignmentId: string,
  siteUrl: string,
) {
  const { platform, message, assignment } = await requireChoice(actor, launchId, assignmentId);
  const { returnUrl, data } = found(message.deepLinking);
  const { id, title, points } = assignment;
  const item = {
    type: "ltiResourceLink",
    title,
    url: siteUrl + PATH.launch,
    custom: { assignment: id },
    window: { targetName: "_blank" },
    ...(points > 0 && { lineItem: { label: title, scoreMaximum: points, resourceId: id } }),
  };
  const token = await signAsTool({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: randomUUID(),
    [CLAIM.type]: "LtiDeepLinkingResponse",
    [CLAIM.version]: VERSION,
    [CLAIM.deployment]: message.deploymentId,
    [CLAIM.items]: [item],
    [CLAIM.data]: data,
  });
  return { returnUrl, token, title, platform: platform.name };
}
