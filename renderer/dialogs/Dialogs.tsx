import type { ReactNode } from 'react';
import { cancelExport } from '../actions/exporting.ts';
import { cancelImport } from '../actions/importing.ts';
import { CompareWalkers } from '../drill/models/CompareWalkers.tsx';
import { LabDialog } from '../lab/LabDialog.tsx';
import { MotionDialog } from '../motion/MotionDialog.tsx';
import { SideBySide } from '../results/comparing/SideBySide.tsx';
import { ExportResults } from '../results/ExportResults.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { ReportDialog } from '../studies/ReportDialog.tsx';
import { StudyDialog } from '../studies/StudyDialog.tsx';
import { TracksDialog } from '../tracks/TracksDialog.tsx';
import { TrackingDialog } from '../video-tracking/TrackingDialog.tsx';
import { ProgressBar } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { VideoDialog } from '../film/VideoDialog.tsx';
import { Shortcuts } from '../welcome/Shortcuts.tsx';
import { WelcomeScreen } from '../welcome/WelcomeScreen.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { GenerateDialog } from './generate/GenerateDialog.tsx';
import { ImportDialog } from './import/ImportDialog.tsx';
import { Modal } from './Modal.tsx';
import { Palette } from './Palette.tsx';
import { NewDialog, OpenDialog, SaveAsDialog } from './project-dialogs.tsx';
import { RenameDialog } from './RenameDialog.tsx';

export function Dialogs(): ReactNode {
  const studio = useStudio();
  const dialog = useStudioState((state) => state.dialog);
  switch (dialog?.kind) {
    case undefined:
      return null;
    case 'palette':
      return <Palette />;
    case 'welcome':
      return <WelcomeScreen />;
    case 'shortcuts':
      return <Shortcuts />;
    case 'new':
      return <NewDialog />;
    case 'open':
      return <OpenDialog />;
    case 'generate':
      return <GenerateDialog />;
    case 'lab':
      return <LabDialog />;
    case 'tracks':
      return <TracksDialog source={dialog.source} />;
    case 'tracking':
      return <TrackingDialog />;
    case 'rename':
      return <RenameDialog {...dialog} />;
    case 'sideBySide':
      return <SideBySide />;
    case 'exportResults':
      return <ExportResults />;
    case 'video':
      return <VideoDialog recording={dialog.recording} />;
    case 'walkers':
      return <CompareWalkers />;
    case 'motion':
      return <MotionDialog clips={dialog.clips} />;
    case 'study':
      return <StudyDialog />;
    case 'report':
      return <ReportDialog />;
    case 'working':
      return (
        <Modal key="working" title={dialog.title} onCancel={() => cancelExport(studio, dialog.job)}>
          <ProgressBar {...dialog.progress} />
        </Modal>
      );
    case 'saveAs':
      return <SaveAsDialog name={dialog.name} answer={dialog.answer} />;
    case 'import':
      return (
        <ImportDialog key={dialog.request.file.name} request={dialog.request} problems={dialog.problems} />
      );
    case 'importing':
      return (
        <Modal key="importing" title={`Importing ${dialog.fileName}`} onCancel={() => cancelImport(studio)}>
          <ProgressBar {...dialog.progress} />
        </Modal>
      );
    case 'export':
      return <ExportDialog />;
    case 'exporting':
      return (
        <Modal key="exporting" title="Exporting the city" onCancel={() => cancelExport(studio, dialog.job)}>
          <ProgressBar {...dialog.progress} />
        </Modal>
      );
    case 'failure':
      return (
        <Modal key="failure" title={dialog.title} cancelTitle="Close">
          <ProblemList problems={dialog.problems} />
        </Modal>
      );
    case 'question':
      return (
        <Modal
          key={dialog.title}
          title={dialog.title}
          buttons={dialog.choices.map(({ id, title, tone }) => (
            <button
              key={id}
              type="button"
              className={`button ${tone}`}
              data-first={tone === 'primary' || undefined}
              onClick={() => dialog.answer(id)}
            >
              {title}
            </button>
          ))}
        >
          <p>{dialog.text}</p>
        </Modal>
      );
  }
}
