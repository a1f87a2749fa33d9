import { useTranslations } from "next-intl";
import { Badge } from "@/app/_components/badge.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { allowAnyNetwork, moveStudent } from "../../room-actions.ts";
import type { LiveExam, Taker } from "./live-state.ts";

interface Props {
  exam: LiveExam;
  taker: Taker;
  clock: Intl.DateTimeFormat;
}

/** A student's devices and network, and what staff can do about them. */
export function TakerAccess({ exam, taker, clock }: Props) {
  const t = useTranslations("live");
  const { id, name, devices, deviceId, newDevice, anyNetwork, state } = taker;
  return (
    <div className="space-y-2 text-base">
      <ul className="space-y-2">
        {devices.map((device) => {
          const holdsExam = exam.guarded && device.id === deviceId;
          const mayMove =
            exam.guarded && state !== "not-started" && devices.length > 1 && (!holdsExam || newDevice);
          return (
            <li key={device.id} className="flex flex-wrap items-center gap-x-3 gap-y-1">
              <span className="min-w-0 wrap-anywhere">
                <span className="font-semibold">{t("device", { tag: device.tag })}</span>{" "}
                {holdsExam && <Badge tone="accent">{t("holdsExam")}</Badge>}
                <span className="note block">
                  {[device.browser, device.address, t("since", { time: clock.format(device.firstSeenAt) })]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </span>
              {mayMove && (
                <ActionButton
                  action={moveStudent.bind(null, exam.id, id, device.id)}
                  confirm={holdsExam ? undefined : t("moveConfirm", { name, tag: device.tag })}
                  className="button button-small"
                >
                  {t(holdsExam ? "keepOn" : "moveTo", { tag: device.tag })}
                </ActionButton>
              )}
            </li>
          );
        })}
      </ul>
      {!exam.guarded && devices.length > 1 && <p className="note">{t("allDevicesWork")}</p>}
      {exam.hasNetworks && (
        <ActionButton
          action={allowAnyNetwork.bind(null, exam.id, id, !anyNetwork)}
          className="button button-small"
        >
          {t(anyNetwork ? "requireNetwork" : "waiveNetwork")}
        </ActionButton>
      )}
    </div>
  );
}
