/** A ref for a card inside the viewport, whose own listeners would take its wheel, drags and arrow keys. */
export function keepFromCamera(card: HTMLElement | null): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  for (const type of ['pointerdown', 'wheel']) {
    card?.addEventListener(type, (event) => event.stopPropagation(), { signal, passive: true });
  }
  card?.addEventListener('keydown', (event) => event.key.startsWith('Arrow') && event.stopPropagation(), {
    signal,
  });
  return () => listening.abort();
}
