import "./projector.css";
import { headers } from "next/headers";
import { encode } from "uqr";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestLocale } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { publicUrl } from "@/lib/platform/http/request.ts";
import { found } from "@/lib/platform/refusal.ts";
import { viewProjector } from "@/lib/study/quiz/projector.ts";
import { Projector } from "./projector.tsx";

/** The dark squares of a QR code, as an SVG path. */
function qrOf(address: string) {
  const { data, size } = encode(address, { ecc: "M", border: 3 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return { size, path: squares.join("") };
}

export default page<"id">(async (actor, { params: { id } }) => {
  const { screen, ...counted } = await viewProjector(actor, id, await requestLocale());
  const { code, title } = found(screen);
  const door = `${publicUrl(await headers())}/q`;
  return (
    <ClientMessages also={["quizRoom"]}>
      <title>{`${title} · Interleave`}</title>
      <Projector
        quizId={id}
        initial={{ ...counted, screen: found(screen) }}
        invitation={{ door, code, qr: qrOf(`${door}/${code}`) }}
      />
    </ClientMessages>
  );
});
