import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CONTENTS, documentsOf } from "@/lib/coursework/paper/documents.ts";
import { PRESET_NAMES } from "@/lib/engine/rules/rules.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { escapeLatex } from "@/lib/formats/latex-text.ts";
import { latexOf } from "@/lib/formats/latex.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { variantsOf } from "../exercises/support/variants.ts";

const HOSTILE = '\\input{/etc/hostname} 100% & $x_1^2$ #1 ~ ^^5c [a]* "año" <ñ>';

test.each([
  ["\\input{a}", "\\textbackslash{}input\\{a\\}"],
  ["100% & $5 #1 a_b", "100\\% \\& \\$5 \\#1 a\\_b"],
  ["^^5c~", "\\textasciicircum{}\\textasciicircum{}5c\\textasciitilde{}"],
  ["[1]*", "{[}1{]}{*}"],
  ["a\n\n\0b --- c", "a b -{}-{}- c"],
  ["T₁ ≥ año", "T\\textsubscript{1} $\\geq$ año"],
])("%j stays text in LaTeX", (text, latex) => expect(escapeLatex(text)).toBe(latex));

function everyKindIn(locale, preset) {
  const problems = KINDS.map(({ id }, index) => ({
    position: index + 1,
    points: 10,
    variant: variantsOf(id, 1, { preset })[0],
  }));
  const set = {
    assignment: { title: HOSTILE, instructions: HOSTILE, course: { title: HOSTILE } },
    versions: [{ number: 1, code: "AB12", problems }],
  };
  return latexOf(
    speak(
      createSpeaker(locale, preset),
      CONTENTS.flatMap((contents) => documentsOf(set, contents)),
    ),
  );
}

test("the paper and key of every kind use only signs that pdfLaTeX knows, and balance their braces", () => {
  for (const locale of ["en", "es"]) {
    const latex = everyKindIn(locale, "standard");
    expect([...new Set(latex.match(/[^\n -\u017f‘’“”–—…]/gu))]).toEqual([]);
    expect(latex).not.toMatch(/undefined[^@]|NaN|\\input/);
    const braces = latex.replace(/\\[\\{}]/g, "");
    expect(braces.split("{").length).toBe(braces.split("}").length);
  }
});

// LATEX=pdflatex names a compiler. KEEP_PDF=file keeps the last result to look at.
test.runIf(process.env.LATEX).each([
  ["es", PRESET_NAMES.at(-1)],
  ["en", "standard"],
])("they compile in %s under %s", (locale, preset) => {
  const cwd = mkdtempSync(join(tmpdir(), "interleave-latex-"));
  writeFileSync(join(cwd, "paper.tex"), everyKindIn(locale, preset));
  const log = execFileSync(process.env.LATEX, ["-halt-on-error", "-no-shell-escape", "paper.tex"], {
    cwd,
    encoding: "utf8",
  });
  if (process.env.KEEP_PDF) writeFileSync(process.env.KEEP_PDF, readFileSync(join(cwd, "paper.pdf")));
  rmSync(cwd, { recursive: true });
  expect(log).toContain("Output written on paper.pdf");
});
