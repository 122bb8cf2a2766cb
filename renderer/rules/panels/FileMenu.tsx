import { Command } from 'cmdk';
import { Box, Check, ChevronDown, FileCode, Image, Library, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { BUILTIN_RULES, STANDARD_TERMINALS } from '../../../shared/city/grammar/builtin.ts';
import { isBuiltin } from '../../../shared/city/grammar/text/paths.ts';
import { useStudio, useStudioState } from '../../store/context.ts';
import { siteOf } from '../../store/selectors.ts';
import { counted } from '../../text/format.ts';
import { openFile } from '../actions/desk.ts';
import { kindOfFile, type FileKind } from '../file-kinds.ts';
import { ruleFilesIn, titleOfFile } from '../library.ts';
import { libraryIn, userOf } from '../selectors.ts';

const ICONS: Record<FileKind, LucideIcon> = { rules: FileCode, terminal: Box, texture: Image };

function FileIcon({ path }: { path: string }): ReactNode {
  const Icon = isBuiltin(path) ? Library : ICONS[kindOfFile(path) ?? 'rules'];
  return <Icon size={14} />;
}

function FileList({
  shown,
  onChoose,
}: {
  shown: string | null;
  onChoose: (path: string) => void;
}): ReactNode {
  const library = useStudioState(libraryIn);
  const { buildings } = useStudioState(siteOf);
  const own = ruleFilesIn(library);
  const groups: [title: string, paths: string[]][] = [
    ['This project', own],
    ['Terminals and textures', library.paths.filter((path) => !own.includes(path))],
    ['Built in', [...BUILTIN_RULES.map(({ path }) => path), STANDARD_TERMINALS]],
  ];

  function item(path: string): ReactNode {
    const users = buildings.filter(userOf(library, path)).length;
    return (
      <Command.Item
        key={path}
        className="menu-item"
        value={path}
        keywords={[titleOfFile(path)]}
        title={BUILTIN_RULES.find((set) => set.path === path)?.help ?? path}
        onSelect={() => onChoose(path)}
      >
        <span className="tick">{path === shown && <Check size={14} />}</span>
        <FileIcon path={path} />
        <span className="clipped">{titleOfFile(path)}</span>
        <span className="detail">{users > 0 && counted(users, 'building')}</span>
      </Command.Item>
    );
  }

  return (
    <Command label="Find a file" defaultValue={shown ?? undefined}>
      <div className="input">
        <Command.Input placeholder="Find a file" />
      </div>
      <Command.List label="Files">
        <Command.Empty className="note">No file has that name.</Command.Empty>
        {groups.map(
          ([title, paths]) =>
            paths.length > 0 && (
              <Command.Group key={title} heading={title}>
                {paths.map(item)}
              </Command.Group>
            ),
        )}
      </Command.List>
    </Command>
  );
}

/** Names the file in the editor, and offers the others. */
export function FileMenu({ shown }: { shown: string | null }): ReactNode {
  const studio = useStudio();
  const [open, setOpen] = useState(false);
  const name = shown === null ? 'Choose rules' : titleOfFile(shown);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger
        className="button file-chooser"
        aria-label={`Rule files: ${name}`}
        title={shown ?? undefined}
      >
        {shown !== null && <FileIcon path={shown} />}
        <span className="clipped">{name}</span>
        <ChevronDown size={14} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="menu file-menu" align="start" sideOffset={4} aria-label="Rule files">
          <FileList
            shown={shown}
            onChoose={(path) => {
              setOpen(false);
              openFile(studio, path);
            }}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
