import "server-only";
/** A file to save. The name may hold anything that a person typed. */
export function download(name: string, type: string, body: string | Uint8Array<ArrayBuffer>): Response {
  const safe = name.replace(/[\p{C}/\\:*?"<>|]/gu, "_");
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return new Response(body, {
    headers: {
      "content-type": type,
      "content-disposition": `attachment; filename="${safe.replace(/[^ -~]|%/g, "_")}"; filename*=UTF-8''${encoded}`,
      "cache-control": "no-store",
    },
  });
}

export const queryOf = (request: Request) => Object.fromEntries(new URL(request.url).searchParams);
