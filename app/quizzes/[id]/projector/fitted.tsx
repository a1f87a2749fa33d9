import { useLayoutEffect, useRef, type ReactNode } from "react";

const LARGEST = 2;
const SMALLEST = 0.8;
const STEP = 0.05;

const overflows = (box: HTMLElement) =>
  box.scrollHeight > box.clientHeight ||
  [box, ...box.querySelectorAll(".fades-sideways")].some((one) => one.scrollWidth > one.clientWidth + 1);

/** Draws its content as large as the room allows. What is too much even at the smallest size scrolls. */
export function Fitted({ children }: { children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = frame.current;
    const content = box?.firstElementChild;
    if (!box || !(content instanceof HTMLElement)) return;
    let zoom = LARGEST;
    const shrink = () => {
      content.style.zoom = String(zoom);
      while (zoom > SMALLEST && overflows(box)) content.style.zoom = String((zoom -= STEP));
    };
    const fit = () => {
      zoom = LARGEST;
      shrink();
    };
    fit();
    void document.fonts.ready.then(fit);
    const room = new ResizeObserver(fit);
    room.observe(box, { box: "border-box" });
    // It never grows back, so that the picture stays still from one step to the next.
    const changes = new MutationObserver(shrink);
    changes.observe(content, { childList: true, subtree: true, characterData: true });
    content.addEventListener("load", shrink, true);
    return () => {
      room.disconnect();
      changes.disconnect();
      content.removeEventListener("load", shrink, true);
    };
  }, []);
  return (
    <div
      ref={frame}
      data-fitted
      tabIndex={0}
      className="min-h-0 min-w-0 grow basis-0 overflow-auto outline-none"
    >
      <div className="@container p-1">{children}</div>
    </div>
  );
}
