import { useEffect, useState, type RefObject } from 'react';

const SPARE_ROWS = 8;

/** The range of equally high rows that a scrolling element has in or near its view. */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  rowHeight: number,
): [first: number, end: number] {
  const [first, setFirst] = useState(0);
  const [end, setEnd] = useState(0);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => {
      setFirst(Math.max(0, Math.floor(element.scrollTop / rowHeight) - SPARE_ROWS));
      setEnd(Math.ceil((element.scrollTop + element.clientHeight) / rowHeight) + SPARE_ROWS);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, rowHeight]);
  return [first, end];
}
