/** Which side of its anchor a floating box prefers, and which edges line up. */
export type Placement = 'top' | 'top-start' | 'top-end' | 'bottom' | 'bottom-start' | 'bottom-end';

const GAP = 6;
const MARGIN = 8;

function place(box: HTMLElement, anchor: Element, placement: Placement): void {
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = box;
  const { clientWidth, clientHeight } = document.documentElement;
  const [side, align] = placement.split('-');
  const room = { top: top - GAP - MARGIN, bottom: clientHeight - bottom - GAP - MARGIN };
  const fits = height <= (side === 'top' ? room.top : room.bottom);
  const above = fits ? side === 'top' : room.top > room.bottom;
  const x = align === 'start' ? left : align === 'end' ? right - width : (left + right - width) / 2;
  const clamp = (value: number, most: number): string => `${Math.max(MARGIN, Math.min(value, most - MARGIN))}px`;
  box.style.left = clamp(x, clientWidth - width);
  box.style.top = clamp(above ? top - GAP - height : bottom + GAP, clientHeight - height);
}

/** Keeps a shown popover beside its anchor and inside the window. Returns a function that stops. */
export function follow(box: HTMLElement, anchor: Element, placement: Placement): () => void {
  let frame = 0;
  // Nothing reports that an anchor has moved, and scroll events do not leave a shadow root.
  const track = (): void => {
    place(box, anchor, placement);
    frame = requestAnimationFrame(track);
  };
  track();
  return () => cancelAnimationFrame(frame);
}
