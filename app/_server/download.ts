import "server-only";

type Body = string | Uint8Array<ArrayBuffer> | AsyncIterable<Uint8Array>;

/** Asks for a piece only when the last has been sent. A failure breaks the connection, so no half file looks whole. */
function streamOf(pieces: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = pieces[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const piece = await iterator.next();
      if (piece.done) controller.close();
      else controller.enqueue(piece.value);
    },
    cancel: async () => void (await iterator.return?.()),
  });
}

/** A file to save, whole or in pieces. The name may hold anything that a person typed. */
export function download(name: string, type: string, body: Body): Response {
  const safe = name.replace(/[\p{C}/\\:*?"<>|]/gu, "_");
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return new Response(typeof body === "object" && Symbol.asyncIterator in body ? streamOf(body) : body, {
    headers: {
      "content-type": type,
      "content-disposition": `attachment; filename="${safe.replace(/[^ -~]|%/g, "_")}"; filename*=UTF-8''${encoded}`,
      "cache-control": "no-store",
    },
  });
}

export const queryOf = (request: Request) => Object.fromEntries(new URL(request.url).searchParams);
