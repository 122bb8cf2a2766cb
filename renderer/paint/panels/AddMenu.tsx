import { ChevronRight, FileImage, MapPinned, Plus } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { LAYER_KINDS } from '../../../shared/project/layers.ts';
import { runCommand } from '../../commands/registry.ts';
import { useStudio } from '../../store/context.ts';
import { browseForLayer, browseForTraces } from '../actions/browse.ts';
import { KINDS } from '../model/kinds.ts';
import { KindChip } from './Legend.tsx';

export function AddMenu(): ReactNode {
  const studio = useStudio();
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="icon-button" aria-label="Add Layer" title="Add Layer">
        <Plus size={15} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu paint-menu" align="start" sideOffset={4} collisionPadding={8}>
          {LAYER_KINDS.map((kind) => (
            <DropdownMenu.Item
              key={kind}
              className="menu-item"
              onSelect={() => void runCommand(studio, `paint.add.${kind}`)}
            >
              <KindChip kind={kind} />
              <span>{KINDS[kind].title}</span>
              <span className="note">{KINDS[kind].effect}</span>
            </DropdownMenu.Item>
          ))}
          <DropdownMenu.Separator />
          <DropdownMenu.Item className="menu-item" onSelect={() => void browseForTraces(studio)}>
            <MapPinned size={14} />
            Flow from GPS Traces…
          </DropdownMenu.Item>
          <DropdownMenu.Sub>
            <DropdownMenu.SubTrigger className="menu-item">
              <FileImage size={14} />
              Import a PNG as
              <ChevronRight size={14} />
            </DropdownMenu.SubTrigger>
            <DropdownMenu.Portal>
              <DropdownMenu.SubContent className="menu paint-menu" collisionPadding={8}>
                {LAYER_KINDS.map((kind) => (
                  <DropdownMenu.Item
                    key={kind}
                    className="menu-item"
                    onSelect={() => void browseForLayer(studio, kind)}
                  >
                    <KindChip kind={kind} />
                    {KINDS[kind].title}…
                  </DropdownMenu.Item>
                ))}
              </DropdownMenu.SubContent>
            </DropdownMenu.Portal>
          </DropdownMenu.Sub>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
