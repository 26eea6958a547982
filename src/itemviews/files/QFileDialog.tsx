import { useState, type ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { handleOf } from '../../widgets/base/handle';
import { useTr } from '../../widgets/base/languageHooks';
import { defineWidget } from '../../widgets/base/WidgetClass';
import { useDialogRoot, useDialogWidget, windowSize } from '../../widgets/windows/dialogs/QDialog';
import { QMessageBox } from '../../widgets/windows/dialogs/QMessageBox';
import { showDialog, type DialogParent } from '../../widgets/windows/dialogs/showDialog';
import {
  download,
  pickDirectory,
  pickFiles,
  pickSaveTarget,
  type SaveTarget,
} from './browserPickers';
import { FileBrowser } from './FileBrowser';
import {
  FILE_DIALOG,
  FILE_ENUMS,
  type QFileDialogHandle,
  type QFileDialogOptions,
  type QFileDialogProps,
} from './fileDialogProps';
import type { LocalDirectory } from './fileProviders';
import { baseName, resolvePath } from './paths';
import { useFileChoice } from './useFileChoice';

function FileDialog(given: QFileDialogProps): ReactNode {
  const tr = useTr('QFileDialog');
  const widget = useDialogWidget(FILE_DIALOG, given);
  // prettier-ignore
  const {
    acceptMode, fileMode, onFileSelected, onFilesSelected,
    model: _a, isDir: _b, options: _c, defaultSuffix: _d, defaultNameFilter: _e, defaultViewMode: _f, sidebarPaths: _g,
    labelText: _h, onFilterSelected: _i, directory: _j, defaultDirectory: _k, nameFilters: _l, onDirectoryEntered: _m,
    onCurrentChanged: _n, ...props
  } = widget.props;
  const { AcceptSave, Directory } = FILE_ENUMS;
  const windowTitle =
    props.windowTitle ||
    (acceptMode === AcceptSave
      ? tr('Save As')
      : fileMode === Directory
        ? tr('Find Directory')
        : tr('Open'));
  const dialog = (): QFileDialogHandle => handleOf<QFileDialogHandle>(widget);
  const [isShown, onShownChanged] = useState(props.embedded);
  const { Yes, No } = QMessageBox;
  const choice = useFileChoice(widget.props, {
    ...{ tr, isShown },
    warn: (text) => QMessageBox.warning(dialog(), windowTitle, text),
    confirm: async (text) =>
      (await QMessageBox.warning(dialog(), windowTitle, text, Yes | No, No)) === Yes,
    finish(paths) {
      onFilesSelected?.(paths);
      if (paths.length === 1) onFileSelected?.(paths[0]!);
      dialog().done(FILE_DIALOG.enums.Accepted);
    },
  });
  return useDialogRoot(
    widget,
    {
      ...props,
      windowTitle,
      style: { ...windowSize(624, 408), ...props.style },
      children: <FileBrowser widget={widget} choice={choice} />,
    },
    {
      onShownChanged,
      methods: {
        accept: () => choice.submit(),
        directory: () => choice.directory,
        setDirectory: choice.enter,
        selectFile(path: string) {
          choice.enter(resolvePath('..', resolvePath(path, choice.directory)));
          choice.setText(baseName(path));
        },
        selectedFiles: () => choice.paths(),
        selectedNameFilter: () => choice.filter,
        selectNameFilter: choice.setFilter,
      },
    },
  );
}

/** Asks with the browser's picker, which has no caption and no paths; or with Qt's dialog, over the `model` of the options. */
interface Ask<Picked, Path> {
  (parent?: DialogParent, caption?: string, dir?: string, filter?: string): Promise<Picked>;
  (
    parent: DialogParent,
    caption: string,
    dir: string,
    filter: string,
    options: QFileDialogOptions,
  ): Promise<Path>;
}

const pageOf = (parent: DialogParent): Document => parent?.element()?.ownerDocument ?? document;

function ask<Picked, Path>(
  kind: Partial<QFileDialogProps>,
  pick: (page: Document, dir: string, filter: string) => Promise<Picked>,
  result: (paths: string[]) => Path,
): Ask<Picked, Path> {
  return ((
    parent: DialogParent,
    windowTitle = '',
    dir = '',
    filter = '',
    options?: QFileDialogOptions,
  ) => {
    if (!options) return pick(pageOf(parent), dir, filter);
    return showDialog<string[]>(parent, (finish) => (
      <QFileDialog
        {...{ ...kind, ...options, windowTitle }}
        defaultOpen
        defaultDirectory={dir}
        nameFilters={filter}
        onFilesSelected={finish}
        onRejected={() => finish([])}
      />
    )).then(result);
  }) as Ask<Picked, Path>;
}

const first = <Item,>(items: Item[]): Item | undefined => items[0];

/** Asks for a directory of the user's, whose files the result lists and reads. */
function getExistingDirectory(
  parent?: DialogParent,
  caption?: string,
  dir?: string,
): Promise<LocalDirectory | undefined>;
/** Asks for the path of a directory in a model. */
function getExistingDirectory(
  parent: DialogParent,
  caption: string,
  dir: string,
  options: QFileDialogOptions,
): Promise<string | undefined>;
function getExistingDirectory(
  parent?: DialogParent,
  caption = '',
  dir = '',
  options?: QFileDialogOptions,
): Promise<unknown> {
  const kind = { fileMode: FILE_ENUMS.Directory, options: FILE_ENUMS.ShowDirsOnly };
  return ask(kind, pickDirectory, first)(parent, caption, dir, '', options!);
}

/** Asks for files. Its statics open the browser's picker unless they are given a model; the component is Qt's dialog over one. */
export const QFileDialog = /* @__PURE__ */ (() =>
  Object.assign(defineWidget(FILE_DIALOG, FileDialog), {
    displayName: 'QFileDialog',
    /** Resolves to a `File`, or with a model to a path; to undefined if it is cancelled. */
    getOpenFileName: ask(
      { fileMode: FILE_ENUMS.ExistingFile },
      (page, _, filter) => pickFiles(page, filter, false).then(first),
      first,
    ),
    /** Resolves to none if it is cancelled. */
    getOpenFileNames: ask(
      { fileMode: FILE_ENUMS.ExistingFiles },
      (page, _, filter) => pickFiles(page, filter, true),
      (paths) => paths,
    ),
    /** `dir` may end in the name to suggest. */
    getSaveFileName: ask<SaveTarget | undefined, string | undefined>(
      { acceptMode: FILE_ENUMS.AcceptSave },
      (page, dir, filter) => pickSaveTarget(page, dir.endsWith('/') ? '' : baseName(dir), filter),
      first,
    ),
    getExistingDirectory,
    /** Reads a file that the user picks. As in Qt, the name is empty if it is cancelled. */
    async getOpenFileContent(
      nameFilter: string,
      onReady: (fileName: string, content: Uint8Array) => void,
    ): Promise<void> {
      const [file] = await pickFiles(document, nameFilter, false);
      onReady(file?.name ?? '', new Uint8Array((await file?.arrayBuffer()) ?? new ArrayBuffer(0)));
    },
    /** Starts a download. */
    saveFileContent: (content: BlobPart, fileNameHint = 'download'): void =>
      download(document, content, baseName(fileNameHint)),
  }))();

export declare namespace QFileDialog {
  type AcceptMode = Enum<'AcceptMode'>;
  type FileMode = Enum<'FileMode'>;
  type ViewMode = Enum<'FileViewMode'>;
  type Options = Enum<'FileDialogOptions'>;
}
