const WIDTH = 100;

/** Breaks `text` at spaces into lines that start with `indent`. */
export function wrap(text: string, indent = ""): string[] {
  const lines = [];
  let line = "";
  for (const word of text.split(" ")) {
    if (line && indent.length + line.length + word.length >= WIDTH) {
      lines.push(indent + line);
      line = "";
    }
    line += line ? ` ${word}` : word;
  }
  return [...lines, indent + line];
}
