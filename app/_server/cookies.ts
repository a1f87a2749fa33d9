import "server-only";
import { headers } from "next/headers";
import { publicUrl } from "@/lib/platform/http/request.ts";

/** Over HTTPS, the default prefix stops another site of the university's domain from planting the cookie. */
export async function privateCookie(name: string, maxAge: number, prefix = "__Host-") {
  const secure = publicUrl(await headers()).startsWith("https:");
  return {
    name: secure ? prefix + name : name,
    maxAge,
    secure,
    httpOnly: true,
    sameSite: "lax",
    path: "/",
  } as const;
}

/** What next-auth's `encode` and `decode` need. The salt keeps one cookie from passing for another. */
export function sealing(salt: string) {
  const secret = process.env.AUTH_SECRET;
  if (!secret) throw new Error("AUTH_SECRET is not set");
  return { secret, salt };
}
