import { pathToFileURL } from "node:url";
import { PHASE_PRODUCTION_SERVER } from "next/constants.js";

// Read by the stand-ins that scripts/shared-lib-loader.js makes. A build may be moved, so they cannot hold the path.
process.env.COMPILED_LIB_URL = pathToFileURL(`${import.meta.dirname}/dist`).href;

/** @type {import("next").NextConfig} */
const config = {
  // Compressing each page takes a tenth of the one thread that serves a class. A reverse proxy does it on another.
  compress: false,
  devIndicators: false,
  poweredByHeader: false,
  turbopack: {
    // Left to guess, Next takes any parent folder with a lockfile for the project.
    root: import.meta.dirname,
    rules: {
      "*.ts": {
        condition: { path: /^lib\/(?!browser\/)/ },
        loaders: [`${import.meta.dirname}/scripts/shared-lib-loader.js`],
      },
    },
  },
  // `npm run typecheck` does this; a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Left on, these write files into the project and ask the npm registry about upgrades.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // An exam uses a handful of routes. The rest would only fill the heap that each collection walks.
    preloadEntriesOnStart: false,
    // Left on, serving the icon writes a copy of it into the installed package.
    isrFlushToDisk: false,
    // Source maps would be two thirds of what a build writes.
    turbopackSourceMaps: false,
    turbopackInputSourceMaps: false,
  },
};

export default async function configure(phase) {
  // The plugin only shapes the build, and looks for sources that an installed package does not have.
  if (phase === PHASE_PRODUCTION_SERVER) return config;
  const { default: createNextIntlPlugin } = await import("next-intl/plugin");
  return createNextIntlPlugin("./app/_server/intl.ts")(config);
}
