import type { Kind } from "../../exercises/kind.ts";
import { KINDS } from "../../exercises/kinds/index.ts";
import { idsOf } from "../../exercises/parts/options.ts";
import { nameTopic, TOPICS } from "../../exercises/topics.ts";
import { terminalSpeaker } from "./language.ts";
import { words } from "./program.ts";
import { wrap } from "./wrap.ts";

function describe(kind: Kind) {
  const { text } = terminalSpeaker();
  return {
    id: kind.id,
    topic: kind.topic,
    title: text(kind.title),
    summary: text(kind.summary),
    switches: kind.switches,
    options: Object.fromEntries((kind.options ?? []).map(({ id, values }) => [id, idsOf(values)])),
  };
}

export const describeKinds = () => KINDS.map(describe);

function kindLines({ id, title, summary, switches, options }: ReturnType<typeof describe>): string[] {
  const flags = [
    ...(switches.length > 0 ? [`--rule ${switches.join(", ")}`] : []),
    ...Object.entries(options).map(([name, values]) => `--option ${name}=${values.join("|")}`),
  ];
  return [`  ${id}: ${title}`, ...[summary, ...flags].flatMap((line) => wrap(line, "      "))];
}

export function reportKinds(): string[] {
  const { text } = terminalSpeaker();
  const described = describeKinds();
  const sections = TOPICS.flatMap((topic) => {
    const kinds = described.filter((kind) => kind.topic === topic);
    return kinds.length > 0 ? [text(nameTopic(topic)), ...kinds.flatMap(kindLines), ""] : [];
  });
  return [...sections, words("exerciseCommands.next")];
}
