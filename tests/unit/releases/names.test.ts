import { beforeAll, describe, expect, test } from "vitest";
import { commandsAndFlags } from "../../releases/command-line.ts";
import { RELEASES } from "../../releases/fixtures.ts";
import { servedRoutes } from "../../releases/routes.ts";

let offered;

beforeAll(async () => {
  offered = await commandsAndFlags();
});

describe.each(RELEASES)("the names of $version", (release) => {
  test("every command and flag is still offered", () => {
    expect(release.json("commands.json").filter((name) => !offered.includes(name))).toEqual([]);
  });

  test("every page and route is still served", () => {
    expect(release.json("routes.json").filter((route) => !servedRoutes().includes(route))).toEqual([]);
  });
});
