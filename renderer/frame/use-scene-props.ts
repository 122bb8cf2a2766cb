import { useEffect, useMemo } from 'react';
import { changeViewSettings, noteViewpoint } from '../actions/views.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { scenarioOf } from '../store/selectors.ts';
import type { ViewportProps } from '../viewport/types.ts';

type Handlers = Pick<ViewportProps, 'onCamera' | 'onViewpoint' | 'onCity' | 'onPickPerson'>;

/** Joins the viewport's cameras, incidents and derived city to the studio. */
export function useSceneProps(): Handlers & Pick<ViewportProps, 'camera' | 'incidents'> {
  const studio = useStudio();
  const events = useStudioState((state) => scenarioOf(state)?.events);
  const [documentKey, job] = [
    useStudioState((state) => state.documentKey),
    useStudioState((state) => state.run?.job),
  ];
  // In another project or another drill, that number is somebody else.
  useEffect(() => changeViewSettings(studio, { person: null }), [studio, documentKey]);
  useEffect(() => {
    if (job !== undefined) changeViewSettings(studio, { person: null });
  }, [studio, job]);
  const handlers = useMemo(
    (): Handlers => ({
      onCamera: (camera) => studio.store.setState({ camera }),
      onViewpoint: (viewpoint) => noteViewpoint(studio, viewpoint),
      onCity: (city) => studio.store.setState({ city }),
      onPickPerson(person) {
        // A drag that ends where it began must not lose whoever is being followed.
        if (person !== null || studio.store.getState().camera !== 'follow')
          changeViewSettings(studio, { person });
      },
    }),
    [studio],
  );
  return {
    ...handlers,
    camera: useStudioState((state) => state.camera),
    incidents: useMemo(() => events?.flatMap(({ incident }) => incident ?? []) ?? [], [events]),
  };
}
