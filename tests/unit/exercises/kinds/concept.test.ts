import { expect, test } from "vitest";
import { problemSchema } from "@/lib/exercises/kinds/concepts/concept/problem.ts";
import { markdownBlocks } from "@/lib/exercises/markdown.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { generateVariant, readVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { blocksInHtml } from "@/lib/formats/html.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";

const speaker = createSpeaker("en");
const written = (format, contents) => ({
  format,
  prompt: "Which?",
  options: contents.map((content) => ({ content: content.replace("=", ""), right: content.startsWith("=") })),
  shuffle: true,
  explanation: "Only the key may say this.",
});
const variantOf = (authored, seed = "1") =>
  readVariant(
    JSON.parse(JSON.stringify(generateVariant({ kind: "concept", difficulty: "easy", seed, authored }))),
  );

test("options are shuffled, and the right one follows its text", () => {
  const places = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const variant = variantOf(written("single", ["=strict", "b", "c", "d"]), String(seed));
    const { id } = sheetOf(variant).parts[0].options.find(({ label }) => speaker.text(label) === "strict");
    places.add(id);
    expect(markAnswer(variant, { answer: id }).score).toBe(1);
    expect(markAnswer(variant, { answer: String((Number(id) + 1) % 4) }).score).toBe(0);
    expect(JSON.stringify(sheetOf(variant))).not.toMatch(/right"|key may say/);
  }
  expect(places.size).toBe(4);
});

test("ticking everything earns nothing", () => {
  const variant = variantOf(written("multiple", ["=a", "=b", "c"]));
  expect(markAnswer(variant, solutionOf(variant)).score).toBe(1);
  expect(markAnswer(variant, { answer: ["0", "1", "2"] }).score).toBe(0);
});

test.each([
  ["Two phase locking.", 1],
  ["  two-phase  LOCKING", 1],
  ["“2pl”", 1],
  ["bloqueo en dos fases", 1],
  ["serializacion", 1],
  ["two", 0],
  ["3PL", 0],
  ["12", 0],
  ["1 2", 1],
])("the short answer %s earns %d", (answer, score) => {
  const accepted = ["two-phase locking", "2PL", "Bloqueo en dos fases", "serialización", "1 2"];
  expect(markAnswer(variantOf(written("short", accepted)), { answer }).score).toBe(score);
});

test.each([
  ["single", ["a", "b"], "conceptForm.needsOneRight"],
  ["multiple", ["a", "b"], "conceptForm.needsSomeRight"],
  ["single", ["=a"], "conceptForm.badCount"],
  ["single", ["=a", "a"], "conceptForm.sameOptions"],
  ["short", ["."], "conceptForm.sameOptions"],
])("a %s question with %j is refused", (format, contents, reason) => {
  expect(problemSchema.safeParse(written(format, contents)).error.issues[0].message).toBe(reason);
});

test.each([
  ["**a** *b* `c`", "<p><strong>a</strong> <em>b</em> <code>c</code></p>"],
  ["<script>x</script>", "<p>&#60;script&#62;x&#60;/script&#62;</p>"],
  ["[a](javascript:x) ![b](https://example.test/b.png)", "<p>a b</p>"],
  ["[a](https://example.test)", '<p><a href="https://example.test">a</a></p>'],
  ["- a\n- b", "<ul><li>a</li><li>b</li></ul>"],
])("Markdown %j", (source, html) => {
  expect(blocksInHtml(speak(speaker, markdownBlocks(source)))).toBe(html);
});
