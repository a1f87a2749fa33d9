// What may go into a log. Errors quote what they choke on, which here can be an answer or a password.

const PRIVATE_FIELD =
  /password|token|secret|cookie|authorization|^(answers?|draft|seed|content|key|body|email)$/i;
const HIDDEN = "[hidden]";
const LONGEST_TEXT = 400;
const DEEPEST = 4;

/** One line of a message, less what it quotes, its addresses' private parts and anything like a token. */
export function safeText(text: string): string {
  return (text.trim().split("\n")[0] ?? "")
    .slice(0, LONGEST_TEXT)
    .replace(/\{.*|"(.*"|.*)/g, HIDDEN)
    .replace(/(?<=:\/\/)[^\s/]*@|(?<=\S\?)\S+|[\w.+-]+@[\w-]+\.[\w.-]+|[\w+-]{40,}/g, HIDDEN);
}

/** A request's path without its query, and without the codes and tokens that some paths hold. */
export function safePath(url: string): string {
  const segments = (url.split("?")[0] ?? "").split("/").slice(0, 12);
  const harmless = /^([a-z_][a-z.-]{0,30}|v?\d{0,3}|[0-9a-f-]{36})$/;
  return segments
    .map((part, at) => (harmless.test(part) && segments[at - 1] !== "join" ? part : "*"))
    .join("/");
}

function safeError(error: Error, depth: number): object {
  // Prisma's messages print the whole call, values and all, and give the reason last.
  const reason = error.name.startsWith("Prisma") ? error.message.trim().split("\n").at(-1) : error.message;
  const { code, digest } = error as { code?: unknown; digest?: unknown };
  return {
    type: error.name,
    message: safeText(reason ?? ""),
    code: safeValue(code, depth),
    digest: safeValue(digest, depth),
    stack: error.stack?.replace(error.message, "").match(/(?<=^ +at ).*/gm) ?? undefined,
    cause: error.cause instanceof Error ? safeValue(error.cause, depth) : undefined,
  };
}

export function safeValue(value: unknown, depth = 0): unknown {
  if (typeof value === "string") return safeText(value);
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (depth > DEEPEST) return HIDDEN;
  if (value instanceof Error) return safeError(value, depth + 1);
  if (Array.isArray(value)) return value.map((member) => safeValue(member, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [
      name,
      PRIVATE_FIELD.test(name) ? HIDDEN : safeValue(field, depth + 1),
    ]),
  );
}
