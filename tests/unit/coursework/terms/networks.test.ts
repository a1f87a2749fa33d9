import { expect, test } from "vitest";
import { isAllowed, networksSchema } from "@/lib/coursework/terms/networks.ts";

test.each([
  ["", "unknown", true],
  ["192.0.2.0/24", "192.0.2.255", true],
  ["192.0.2.0/24", "192.0.3.0", false],
  ["192.0.2.77/24", "192.0.2.1", true],
  ["192.0.2.128/25", "192.0.2.127", false],
  ["192.0.2.7", "192.0.2.7", true],
  ["192.0.2.7", "192.0.2.70", false],
  ["192.0.2.0/24", "::ffff:192.0.2.7", true],
  ["192.0.2.0/24", "::ffff:c000:207", true],
  ["192.0.2.0/24", "::ffff:c000:307", false],
  ["192.0.2.0/24", "::192.0.2.7", false],
  ["::ffff:192.0.2.0/120", "192.0.2.7", true],
  ["::ffff:192.0.2.0/120", "192.0.3.7", false],
  ["::ffff:192.0.2.7", "192.0.2.7", true],
  ["2001:DB8:1::/48", "2001:db8:1:ffff::1", true],
  ["2001:db8:1::/48", "2001:db8:2::1", false],
  ["2001:db8::/33", "2001:db8:8000::1", false],
  ["2001:db8::/32", "192.0.2.7", false],
  ["fe80::/10", "fe80::1%eth0", true],
  ["0.0.0.0/0", "2001:db8::1", false],
  ["0.0.0.0/0", "unknown", false],
  ["198.51.100.0/24,\r\n 2001:db8::/32; 192.0.2.7", "192.0.2.7", true],
])("%j allows %s: %s", (networks, address, allowed) => {
  expect(isAllowed(networksSchema.parse(networks), address)).toBe(allowed);
});

test.each([
  "192.0.2",
  "192.0.2.256",
  "192.0.2.0/33",
  "192.0.2.0/",
  "192.0.2.0/-1",
  "192.0.2.0/24/8",
  "192.0.2.*",
  "192.0.02.1",
  "192.0.2.1-192.0.2.9",
  "2001:db8::/129",
  "fe80::1%eth0",
  "lab.example.edu",
])("%s is refused by name", (entry) => {
  expect(() => networksSchema.parse(`198.51.100.0/24\n${entry}`)).toThrow(
    expect.objectContaining({
      reason: expect.objectContaining({ key: "room.badNetwork", values: { entry } }),
    }),
  );
});

test("a list of separators alone is no list, and shuts nobody out", () => {
  expect(networksSchema.parse(" ,\n; ")).toBe("");
});
