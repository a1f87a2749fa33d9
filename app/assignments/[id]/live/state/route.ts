import { route } from "@/app/_server/routes.ts";
import { readLiveState } from "../live-state.ts";

export const GET = route<"id">(async (actor, request, { id }) => {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return (await readLiveState(actor, id, query)).state;
});
