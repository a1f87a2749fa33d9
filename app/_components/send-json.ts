const TIMEOUT_MS = 20_000;
/** On a crowded server starts and hand-ins wait in line, and to try again is to go to the back. */
export const IN_LINE = { timeoutMs: 60_000 };

/** Resolves to the reply, or to the server's reason for refusing. Rejects if the server is away or in trouble. */
export async function sendJson<Reply>(
  method: "GET" | "POST" | "PUT",
  url: string,
  body?: unknown,
  { timeoutMs = TIMEOUT_MS, outlivesPage = true } = {},
): Promise<Reply | { refused: string }> {
  const text = body === undefined ? undefined : JSON.stringify(body);
  const response = await fetch(url, {
    method,
    headers: { "content-type": "application/json" },
    body: text,
    // So that it still arrives if the page is being closed. Browsers allow that for 64 kB.
    keepalive: outlivesPage && text !== undefined && text.length < 20_000,
    signal: AbortSignal.timeout(timeoutMs),
  });
  if (response.status >= 500) throw new Error(`The server answered ${response.status}`);
  const reply: unknown = await response.json();
  return response.ok
    ? (reply as Reply)
    : { refused: (reply as { error: { message: string } }).error.message };
}
