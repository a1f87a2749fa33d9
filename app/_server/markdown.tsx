import "server-only";
import { markdownBlocks } from "@/lib/exercises/markdown.ts";
import { speak } from "@/lib/language/spoken.ts";
import { Blocks } from "../_components/blocks/blocks.tsx";
import { requestSpeaker } from "./intl.ts";

export async function Markdown({ text }: { text: string }) {
  return (
    <div className="max-w-prose">
      <Blocks blocks={speak(await requestSpeaker(), markdownBlocks(text))} />
    </div>
  );
}
