import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import * as z from "zod";
import { type MessageKey, say } from "../../language/catalogue.ts";
import { placeOf } from "../../platform/database/connect.ts";
import { LOG_LEVELS } from "../../platform/log.ts";
import { isSecureUrl } from "../../platform/secure-url.ts";
import { StartupError } from "../../platform/startup-error.ts";

export interface Configuration {
  readonly port: number;
  readonly host: string;
  readonly dataFolder: string;
  /** Absent when the embedded PostgreSQL is to be used. */
  readonly databaseUrl?: string;
  readonly publicUrl?: string;
  readonly authSecret?: string;
  /** How many reverse proxies every request passes through. */
  readonly proxies: number;
  /** How many app processes serve. */
  readonly processes: number;
}

const port = z.string().regex(/^\d+$/).transform(Number).pipe(z.number().max(65535));
const databaseUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//)
  .refine((text) => placeOf(text) !== undefined);
const origin = z
  .url({ protocol: /^https?$/ })
  .transform((text) => new URL(text))
  .refine((url) => url.href === `${url.origin}/`)
  .transform((url) => url.origin);
const proxies = z.union([z.string().regex(/^\d$/), z.stringbool()]).transform(Number);
const MOST_PROCESSES = 64;
const processes = z.union([
  z
    .string()
    .regex(/^auto$/i)
    .transform(() => Math.min(availableParallelism(), MOST_PROCESSES)),
  z.string().regex(/^\d+$/).transform(Number).pipe(z.number().min(1).max(MOST_PROCESSES)),
]);

/** Reads the settings of docs/deployment.md. One that is empty counts as not set. */
export function readConfiguration(env: Readonly<Record<string, string | undefined>>): Configuration {
  function read<T>(name: string, schema: z.ZodType<T>, expected: MessageKey): T | undefined {
    const text = env[name]?.trim();
    if (!text) return undefined;
    const parsed = schema.safeParse(text);
    // The value is not quoted back, as it may hold a password.
    if (!parsed.success) throw new StartupError("serve.badSetting", { name, expected: say(expected) });
    return parsed.data;
  }

  read("INTERLEAVE_LOG_LEVEL", z.enum(LOG_LEVELS), "serve.expectedLogLevel");
  if (read("INTERLEAVE_SMTP_URL", z.url({ protocol: /^smtps?$/ }), "serve.expectedSmtpUrl")) {
    read("INTERLEAVE_SMTP_REQUIRE_TLS", z.stringbool(), "serve.expectedSwitch");
    read("INTERLEAVE_MAIL_FROM", z.string().includes("@"), "serve.expectedSender");
    const name = ["INTERLEAVE_MAIL_FROM", "INTERLEAVE_URL"].find((needed) => !env[needed]?.trim());
    if (name) throw new StartupError("serve.neededForMail", { name });
  }
  if (read("INTERLEAVE_OIDC_ISSUER", z.string().refine(isSecureUrl), "serve.expectedIssuer")) {
    const needed = ["INTERLEAVE_OIDC_CLIENT_ID", "INTERLEAVE_OIDC_CLIENT_SECRET", "INTERLEAVE_URL"];
    const name = needed.find((setting) => !env[setting]?.trim());
    if (name) throw new StartupError("serve.neededForSingleSignOn", { name });
  }
  read("INTERLEAVE_PASSWORDS", z.stringbool(), "serve.expectedSwitch");
  return {
    port: read("PORT", port, "serve.expectedPort") ?? 3000,
    host: env.INTERLEAVE_HOST?.trim() || "127.0.0.1",
    dataFolder: resolve(env.INTERLEAVE_DATA || "interleave-data"),
    databaseUrl: read("DATABASE_URL", databaseUrl, "serve.expectedDatabaseUrl"),
    publicUrl: read("INTERLEAVE_URL", origin, "serve.expectedUrl"),
    authSecret: read("AUTH_SECRET", z.string().min(32), "serve.expectedSecret"),
    proxies: read("INTERLEAVE_TRUST_PROXY", proxies, "serve.expectedProxies") ?? 0,
    processes: read("INTERLEAVE_PROCESSES", processes, "serve.expectedProcesses") ?? 1,
  };
}
