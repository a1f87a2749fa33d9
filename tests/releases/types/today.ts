// The compiler starts here to find today's `interleave/engine`, so that only this import knows where it lies.
export * from "@/lib/api/engine.ts";
