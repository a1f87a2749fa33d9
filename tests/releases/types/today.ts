import type * as engine from "@/lib/api/engine.ts";

// The compiler starts here to find today's `interleave/engine`, so that only this import knows where it lies.
export * from "@/lib/api/engine.ts";

// A generic type is pinned at its default, which here is the answer under every protocol.
export type RunAnswerOf = engine.RunAnswerOf;
