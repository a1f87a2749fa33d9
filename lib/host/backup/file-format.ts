import { createReadStream, createWriteStream } from "node:fs";
import { pipeline as connect } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import * as z from "zod";
import { codeOf, StartupError } from "../../platform/startup-error.ts";

// A backup is gzipped JSON, one value a line: a header, the entries in the order of restoring, an end mark.

export const FORMAT = "interleave-backup";
export const FORMAT_VERSION = 1;

const signatureSchema = z.object({ format: z.literal(FORMAT), version: z.int() });
const headerSchema = signatureSchema.extend({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.string()),
  rows: z.int(),
});
const entrySchema = z.union([
  /** A piece of the current table, in the text format of COPY. It may end in the middle of a row. */
  z.strictObject({ text: z.string() }),
  z.strictObject({ sql: z.string() }),
  /** Starts a table. The names are quoted for SQL. */
  z.strictObject({ table: z.string(), columns: z.string() }),
  /** Ends a table. */
  z.strictObject({ rows: z.int() }),
  z.strictObject({ end: z.literal(true) }),
]);

export type Header = z.infer<typeof headerSchema>;
export type Entry = z.infer<typeof entrySchema>;

/** COPY ends every row with a line break, and escapes those within a value. */
export const rowsIn = (text: string) => text.split("\n").length - 1;

export const damaged = (file: string) => new StartupError("backup.damaged", { file });

export async function writeBackupFile(
  file: string,
  values: AsyncIterable<Header | Entry>,
  signal?: AbortSignal,
): Promise<void> {
  async function* lines() {
    for await (const value of values) yield `${JSON.stringify(value)}\n`;
  }
  // The fastest level, as a backup shares its processor with a running server.
  const gzip = createGzip({ level: 1 });
  await pipeline(lines, gzip, createWriteStream(file, { flags: "wx", mode: 0o600, flush: true }), { signal });
}

async function* valuesIn(file: string): AsyncGenerator<unknown> {
  const text = connect(createReadStream(file), createGunzip(), () => {}).setEncoding("utf8");
  let rest = "";
  for await (const piece of text) {
    const lines = `${rest}${piece}`.split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) yield JSON.parse(line);
  }
}

function headerFrom(value: unknown, file: string): Header {
  const { version } = signatureSchema.parse(value);
  if (version > FORMAT_VERSION) throw new StartupError("backup.fromNewerRelease", { file });
  return headerSchema.parse(value);
}

/** Ends without an error only if the file is whole: its end mark is there and gzip's checksum is right. */
async function* entriesFrom(values: AsyncIterable<unknown>, file: string): AsyncGenerator<Entry> {
  let last: Entry | undefined;
  try {
    for await (const value of values) yield (last = entrySchema.parse(value));
  } catch {
    throw damaged(file);
  }
  if (!last || !("end" in last)) throw damaged(file);
}

export async function readBackupFile(file: string) {
  const values = valuesIn(file);
  try {
    return { header: headerFrom((await values.next()).value, file), entries: entriesFrom(values, file) };
  } catch (error) {
    await values.return(undefined);
    if (error instanceof StartupError) throw error;
    const reason = codeOf(error);
    if (reason?.startsWith("E")) throw new StartupError("backup.unreadable", { file, reason });
    throw new StartupError("backup.notABackup", { file });
  }
}
