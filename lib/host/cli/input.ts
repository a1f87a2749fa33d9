import { createReadStream } from "node:fs";
import { InputError } from "../../engine/errors.ts";
import { decodeNarrow, decodeText, wideEncodingOf } from "../../formats/decode.ts";
import { iconv } from "../../formats/iconv.ts";
import { say } from "./messages/index.ts";

/** For a whole file, or for one line of a batch. */
const MAX_INPUT_BYTES = 40_000_000;

const NEWLINE = 0x0a;
const tooLarge = () => new InputError(say("input.inputTooLarge", { limit: MAX_INPUT_BYTES }));

/** No path, or "-", is standard input. */
async function* chunksOf(path = "-"): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new InputError(say("input.unreadableFile", { path, reason: String(error.code) }));
  }
}

export async function readBytes(path?: string): Promise<Buffer> {
  const chunks = [];
  let size = 0;
  for await (const chunk of chunksOf(path)) {
    size += chunk.length;
    if (size > MAX_INPUT_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const readText = async (path?: string) => decodeText(await readBytes(path));

/** Turns UTF-16 and UTF-32 into UTF-8, so that a byte 0x0a always ends a line. */
async function* narrowed(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: ReturnType<ReturnType<typeof iconv>["getDecoder"]> | undefined;
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (let chunk of chunks) {
    if (start) {
      start = chunk = Buffer.concat([start, chunk]);
      if (chunk.length < 4) continue;
      const wide = wideEncodingOf(chunk);
      decoder = wide && iconv().getDecoder(wide);
      start = undefined;
    }
    yield decoder ? Buffer.from(decoder.write(chunk)) : chunk;
  }
  yield start ?? Buffer.from(decoder?.end() ?? "");
}

/** The lines that each read completes. A line over the limit comes as an error, and the lines after it still follow. */
export async function* readLines(path?: string): AsyncGenerator<(string | InputError)[]> {
  let pieces: Buffer[] = [];
  let size = 0;
  const keep = (piece: Buffer) => {
    size += piece.length;
    if (size <= MAX_INPUT_BYTES) pieces.push(piece);
  };
  const finish = (last: Buffer) => {
    if (size === 0 && last.length <= MAX_INPUT_BYTES) return decodeNarrow(last);
    keep(last);
    const line = size > MAX_INPUT_BYTES ? tooLarge() : decodeNarrow(Buffer.concat(pieces));
    [pieces, size] = [[], 0];
    return line;
  };
  for await (const chunk of narrowed(chunksOf(path))) {
    const lines = [];
    let from = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, from)) {
      lines.push(finish(chunk.subarray(from, end)));
      from = end + 1;
    }
    keep(chunk.subarray(from));
    yield lines;
  }
  if (size > 0) yield [finish(Buffer.alloc(0))];
}
