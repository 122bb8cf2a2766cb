import { LocateFixed, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { changeViewSettings } from '../actions/views.ts';
import { CommandIcon } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf, scenarioOf } from '../store/selectors.ts';
import { formatWhole } from '../text/format.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Facts } from '../ui/panel.tsx';
import type { Sight } from '../viewport/camera/sight.ts';
import { keepFromCamera } from './keep-from-camera.ts';
import './people.css';
import { factsAbout } from './person-facts.ts';
import { routePath } from './route-path.ts';
import { usePerson } from './use-person.ts';

function PersonDetails({ person, sight }: { person: number; sight: Sight }): ReactNode {
  const studio = useStudio();
  const news = usePerson(person);
  const [project, scenario] = [useStudioState(projectOf), useStudioState(scenarioOf)];
  if (!news.snapshot) return null;
  const path = routePath(news.state?.route ?? [], sight);
  const title = `Person ${formatWhole(person + 1)}`;
  return (
    <>
      {path && (
        <svg className="person-route" role="img" aria-label={`Route of ${title}`}>
          <path d={path} />
          <path d={path} />
        </svg>
      )}
      <section className="viewport-card person-card" aria-label={title} ref={keepFromCamera}>
        <header>
          <strong>{title}</strong>
          <CommandIcon id="view.follow" icon={LocateFixed} />
          <IconButton label="Close" icon={X} onClick={() => changeViewSettings(studio, { person: null })} />
        </header>
        <Facts rows={factsAbout(person, news, project, scenario)} />
      </section>
    </>
  );
}

/** The state and route of whoever was clicked. */
export function ChosenPerson({ sight }: { sight: Sight }): ReactNode {
  const person = useStudioState((state) => state.viewSettings.person);
  return person !== null && <PersonDetails person={person} sight={sight} />;
}
