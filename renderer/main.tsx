import { createRoot } from 'react-dom/client';
import { createFromTemplate } from '../shared/templates/templates.ts';
import { Viewport } from './viewport/Viewport.tsx';

const made = createFromTemplate('demo');
if (made.ok) {
  createRoot(document.getElementById('root')!).render(
    <div style={{ position: 'fixed', inset: 0 }}>
      <Viewport
        site={made.value.site}
        crowds={made.value.scenarios[0].crowds}
        theme="dark"
        view="3d"
        selection={null}
        onSelect={() => {}}
        frame={null}
        feed={{ latest: () => null, subscribe: () => () => {} }}
      />
    </div>,
  );
}
