import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TextField } from "../forms/fields.tsx";

interface Props {
  label: string;
  search: string | undefined;
  /** Hidden fields, for what the address must keep. */
  children?: ReactNode;
}

export function SearchForm({ label, search, children }: Props) {
  const t = useTranslations("site");
  return (
    <form key={search} role="search" className="mb-3 grid max-w-md grid-cols-[1fr_auto] items-end gap-2">
      <TextField label={label} name="search" type="search" defaultValue={search} />
      <button className="button">{t("find")}</button>
      {children}
    </form>
  );
}
