import "server-only";
import { unstable_rethrow } from "next/navigation";
import type { Actor } from "@/lib/access/actor.ts";
import { errorReply, jsonIn, PRIVATE, readLimited, refuseCrossSite } from "@/lib/platform/http/api.ts";
import { requestLocale } from "./intl.ts";
import { requireActor } from "./session.ts";

export function readBody(request: Request, kilobytes?: number): Promise<Buffer> {
  // Cancelling would close the connection before the refusal is sent.
  return readLimited(request.body?.values({ preventCancel: true }), kilobytes);
}

export const readJson = async (request: Request) => jsonIn(await readBody(request));

type Handler<Segment extends string> = (
  actor: Actor,
  request: Request,
  params: Readonly<Record<Segment, string>>,
) => Promise<object>;

/** A route for someone who is signed in. It answers a `Response`, JSON, or `{error: {code, message}}`. */
export function route<Segment extends string = never>(handle: Handler<Segment>) {
  return async (request: Request, context: { params: Promise<Record<Segment, string>> }) => {
    try {
      refuseCrossSite(request.method, request.headers);
      const reply = await handle(await requireActor(), request, await context.params);
      return reply instanceof Response ? reply : Response.json(reply, { headers: PRIVATE });
    } catch (error) {
      unstable_rethrow(error);
      const { status, body } = errorReply(error, await requestLocale());
      return Response.json(body, { status, headers: PRIVATE });
    }
  };
}
