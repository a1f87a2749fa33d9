import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client.ts";
import { closePool, pool, statementName } from "./pool.ts";

export type Transaction = Prisma.TransactionClient;

// Next loads this module once per bundle, and all of them must share one client.
const shared = globalThis as { interleaveDatabase?: PrismaClient };

export function db(): PrismaClient {
  shared.interleaveDatabase ??= new PrismaClient({
    adapter: new PrismaPg(pool(), { statementNameGenerator: ({ sql, args }) => statementName(sql, args) }),
    transactionOptions: { maxWait: 10_000, timeout: 20_000 },
  });
  return shared.interleaveDatabase;
}

export async function closeDatabase(): Promise<void> {
  await shared.interleaveDatabase?.$disconnect();
  delete shared.interleaveDatabase;
  await closePool();
}
