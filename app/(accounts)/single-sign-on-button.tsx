import { useTranslations } from "next-intl";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { singleSignOn } from "@/lib/platform/sign-in-settings.ts";
import { goToProvider } from "./actions.ts";

export function SingleSignOnButton({ next }: { next: string }) {
  const t = useTranslations("singleSignOn");
  const provider = singleSignOn();
  if (!provider) return null;
  return (
    <ActionButton action={goToProvider.bind(null, next)} className="button button-primary w-full">
      {t("signIn", { name: provider.name })}
    </ActionButton>
  );
}
