import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { readConfiguration } from "@/lib/host/site/configuration.ts";

test("with nothing set it is private to this computer, and empty counts as not set", () => {
  const defaults = {
    port: 3000,
    host: "127.0.0.1",
    dataFolder: resolve("interleave-data"),
    proxies: 0,
    processes: 1,
  };
  expect(readConfiguration({})).toEqual(defaults);
  expect(readConfiguration({ PORT: "", DATABASE_URL: " ", INTERLEAVE_DATA: "" })).toEqual(defaults);
});

test.each([
  [{ INTERLEAVE_URL: "https://Quiz.example.edu:443/" }, { publicUrl: "https://quiz.example.edu" }],
  [{ INTERLEAVE_URL: "http://192.0.2.4:3000" }, { publicUrl: "http://192.0.2.4:3000" }],
  [{ INTERLEAVE_TRUST_PROXY: "true" }, { proxies: 1 }],
  [{ INTERLEAVE_TRUST_PROXY: "false" }, { proxies: 0 }],
  [{ INTERLEAVE_TRUST_PROXY: "2" }, { proxies: 2 }],
  [{ INTERLEAVE_PROCESSES: "3" }, { processes: 3 }],
  [{ INTERLEAVE_PROCESSES: "auto" }, { processes: availableParallelism() }],
  [{ DATABASE_URL: "postgresql:///db?host=/run/pg" }, { databaseUrl: "postgresql:///db?host=/run/pg" }],
  [{ DATABASE_URL: "postgres://me@/db?host=/run/pg" }, { databaseUrl: "postgres://me@/db?host=/run/pg" }],
])("reads %j", (env, expected) => {
  expect(readConfiguration(env)).toMatchObject(expected);
});

test.each([
  ["PORT", "65536"],
  ["PORT", "-1"],
  ["DATABASE_URL", "mysql://localhost/db"],
  ["DATABASE_URL", "postgresql://me:pass/word@localhost/db"],
  ["INTERLEAVE_URL", "example.edu"],
  ["INTERLEAVE_URL", "https://example.edu/quiz"],
  ["INTERLEAVE_PROCESSES", "0"],
  ["INTERLEAVE_PROCESSES", "1.5"],
  ["INTERLEAVE_PROCESSES", "65"],
  ["AUTH_SECRET", "short"],
  ["INTERLEAVE_TRUST_PROXY", "nginx"],
  ["INTERLEAVE_LOG_LEVEL", "loud"],
  ["INTERLEAVE_OIDC_ISSUER", "http://login.example.edu"],
  ["INTERLEAVE_PASSWORDS", "sometimes"],
])("refuses %s=%s by name", (name, value) => {
  expect(() => readConfiguration({ [name]: value })).toThrow(`serve.badSetting {"name":"${name}"`);
});

test.each(["INTERLEAVE_OIDC_CLIENT_ID", "INTERLEAVE_OIDC_CLIENT_SECRET", "INTERLEAVE_URL"])(
  "single sign-on needs %s",
  (name) => {
    const env = {
      INTERLEAVE_OIDC_ISSUER: "https://login.example.edu",
      INTERLEAVE_OIDC_CLIENT_ID: "interleave",
      INTERLEAVE_OIDC_CLIENT_SECRET: "secret",
      INTERLEAVE_URL: "https://quiz.example.edu",
    };
    expect(readConfiguration(env).publicUrl).toBe(env.INTERLEAVE_URL);
    expect(() => readConfiguration({ ...env, [name]: "" })).toThrow(
      `serve.neededForSingleSignOn {"name":"${name}"`,
    );
  },
);
