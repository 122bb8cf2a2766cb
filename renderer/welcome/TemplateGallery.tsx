import { useEffect, useRef, type ReactNode } from 'react';
import { TEMPLATES } from '../../shared/templates/templates.ts';
import { showDialog } from '../actions/messages.ts';
import { newProject } from '../actions/opening.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { counted } from '../text/format.ts';
import { Fold } from '../ui/Fold.tsx';
import { PICTURE_SIZE } from './pictures/order.ts';
import { pictureOf } from './pictures/pictures.ts';

interface CardProps {
  /** Null for the generated district. */
  template: string | null;
  title: string;
  text: string;
}

function Card({ template, title, text }: CardProps): ReactNode {
  const studio = useStudio();
  const theme = useStudioState((state) => state.theme);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    void pictureOf({ template, theme }).then(
      (picture) => picture && canvas.current?.getContext('2d')?.putImageData(picture, 0, 0),
    );
  }, [template, theme]);
  const choose = (): unknown =>
    template === null ? showDialog(studio, { kind: 'generate' }) : newProject(studio, template);
  return (
    <button type="button" className="card pictured" onClick={() => void choose()}>
      <canvas ref={canvas} {...PICTURE_SIZE} aria-hidden />
      <span>
        <strong>{title}</strong>
        <span className="note">{text}</span>
      </span>
    </button>
  );
}

const cardsOf = (group: string): ReactNode[] =>
  TEMPLATES.filter((template) => template.group === group).map(({ id, title, description }) => (
    <Card key={id} template={id} title={title} text={description} />
  ));

export function TemplateGallery(): ReactNode {
  const [first, ...others] = new Set(TEMPLATES.map(({ group }) => group));
  return (
    <div className="sheet-scroll templates">
      <h3>{first}</h3>
      <div className="gallery">
        {cardsOf(first)}
        <Card
          template={null}
          title="Generated district"
          text="Streets, blocks and lots of the sizes that you choose."
        />
      </div>
      {others.map((group) => (
        <Fold key={group} title={group} summary={counted(cardsOf(group).length, 'project')}>
          <div className="gallery">{cardsOf(group)}</div>
        </Fold>
      ))}
      <p className="note">
        To start from a plan of your own, drop a drawing, a map or a 3D model on the studio.
      </p>
    </div>
  );
}
