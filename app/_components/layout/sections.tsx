import type { ReactNode } from "react";

/** A titled card. */
export function Panel({ title, note, children }: { title: string; note?: string; children: ReactNode }) {
  return (
    <section className="card min-w-0 space-y-4">
      <div>
        <h2>{title}</h2>
        {note && <p className="note mt-0.5">{note}</p>}
      </div>
      {children}
    </section>
  );
}

/** A titled part of a page, with no frame. */
export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="space-y-3">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** Stands where a list would be, and says what to do next. */
export function Empty({ children }: { children: ReactNode }) {
  return (
    <div className="space-y-3 rounded-xl border border-dashed border-edge px-4 py-8 text-center text-muted">
      {children}
    </div>
  );
}

/** One column, for a page that is a short form. */
export function Narrow({ children }: { children: ReactNode }) {
  return <div className="mx-auto max-w-md space-y-4 sm:pt-6">{children}</div>;
}
