import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client.ts";
import { closePool, pool, statementName } from "./pool.ts";

export type Transaction = Prisma.TransactionClient;

let client: PrismaClient | undefined;

export function db(): PrismaClient {
  client ??= new PrismaClient({
    adapter: new PrismaPg(pool(), {
      statementNameGenerator: ({ sql, args }) => statementName("prisma", sql, args),
    }),
    transactionOptions: { maxWait: 10_000, timeout: 20_000 },
  });
  return client;
}

export async function closeDatabase(): Promise<void> {
  await client?.$disconnect();
  client = undefined;
  await closePool();
}
