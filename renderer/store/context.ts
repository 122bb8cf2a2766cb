import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import type { StudioState } from './state.ts';
import type { Studio } from './studio.ts';

export const StudioContext = createContext<Studio | null>(null);

export function useStudio(): Studio {
  const studio = useContext(StudioContext);
  if (!studio) throw new Error('This component must stand inside a StudioContext.');
  return studio;
}

/** The selector must return the same value for the same state. */
export function useStudioState<T>(selector: (state: StudioState) => T): T {
  return useStore(useStudio().store, selector);
}
