// Where a file dialog is and what is typed in it, and what accepting that leads to.
import { useEffect, useLayoutEffect, useReducer, useRef, useState } from 'react';
import { arg } from '../../core/locale/translation';
import type { Tr } from '../../core/locale/tr';
import { requestMore } from '../../model/fetching';
import { QPersistentModelIndex } from '../../model/QPersistentModelIndex';
import { QStringListModel } from '../../model/QStringListModel';
import { useControlled, useLatest } from '../../widgets/base/hooks';
import { useInstance } from '../hooks/useInstance';
import { useSignal } from '../hooks/useSignal';
import { FILE_ENUMS, type FileDialogProps } from './fileDialogProps';
import { FileListing } from './FileListing';
import { patternsOf, splitFilters } from './nameFilters';
import { baseName, resolvePath, suffixOf } from './paths';

export interface FileChoice {
  listing: FileListing;
  directory: string;
  /** The directory's index in the source, once it is found. */
  root: QPersistentModelIndex | undefined;
  enter(path: string): void;
  /** Goes back or forward; undefined where the history ends. */
  stepper(step: number): (() => void) | undefined;
  text: string;
  setText(text: string): void;
  filters: string[];
  filter: string;
  setFilter(filter: string): void;
  paths(text?: string): string[];
  /** Enters a directory, complains, or accepts the dialog. */
  submit(text?: string): void;
  /** Runs a step that may fail, and tells the user if it does. */
  attempt(step: () => Promise<unknown>): void;
}

interface Dialog {
  tr: Tr;
  isShown: boolean;
  warn(text: string): Promise<unknown>;
  confirm(text: string): Promise<boolean>;
  finish(paths: string[]): void;
}

/** Several names stand in quotes. */
export const joinNames = (names: readonly string[]): string =>
  names.length > 1 ? names.map((name) => JSON.stringify(name)).join(' ') : (names[0] ?? '');

const splitNames = (text: string): string[] =>
  /^\s*("([^"\\]|\\["\\])+"\s*)+$/.test(text)
    ? text.match(/"([^"\\]|\\.)+"/g)!.map((name) => name.slice(1, -1).replace(/\\(.)/g, '$1'))
    : [text];

export function useFileChoice(props: FileDialogProps, dialog: Dialog): FileChoice {
  const { isDir, fileMode, acceptMode, options, defaultSuffix, defaultDirectory = '/' } = props;
  const { AnyFile, Directory, ExistingFiles, AcceptSave, ShowDirsOnly, DontConfirmOverwrite } =
    FILE_ENUMS;
  const { tr, isShown } = dialog;
  if (!props.model && isShown && !props.embedded)
    throw new TypeError(
      "<QFileDialog> needs a `model` by the time that it opens. For the browser's picker, call QFileDialog.getOpenFileName().",
    );
  const model = useInstance(() => props.model ?? new QStringListModel(), [props.model]);
  const latest = useLatest({ ...dialog, isDir });
  const listing = useInstance(() => {
    const created = new FileListing(model);
    if (isDir) created.isDirectory = (index) => (latest.current.isDir ?? isDir)(index);
    return created;
  }, [model, !isDir]);
  // The model outlives the dialog, and must not keep it.
  useLayoutEffect(() => {
    if (!listing.sourceModel()) listing.setSourceModel(listing.source);
    return () => listing.setSourceModel(null);
  }, [listing]);
  const [given, setDirectory] = useControlled(
    props.directory,
    resolvePath(defaultDirectory),
    props.onDirectoryEntered,
  );
  const directory = resolvePath(given);
  const [text, setText] = useState('');
  const [history, setHistory] = useState({ back: [] as string[], forward: [] as string[] });

  const filters = splitFilters(props.nameFilters ?? '');
  if (!filters.length)
    filters.push(fileMode === Directory ? tr('Directories') : tr('All Files (*)'));
  const [wantedFilter, setFilter] = useState(props.defaultNameFilter ?? '');
  const filter = filters.includes(wantedFilter) ? wantedFilter : filters[0]!;
  const patterns = options & ShowDirsOnly ? undefined : props.nameFilters?.length ? filter : '*';
  useLayoutEffect(
    () => listing.showFiles(patterns ? patternsOf(patterns) : undefined),
    [listing, patterns],
  );

  const attempt = (step: () => Promise<unknown>): void =>
    void step().catch((failure) =>
      latest.current.warn(failure instanceof Error ? failure.message : `${failure}`),
    );

  const [root, setRoot] = useState<QPersistentModelIndex>();
  const [resets, countReset] = useReducer((count: number) => count + 1, 0);
  useSignal(model.modelReset, countReset);
  useSignal(model.rowsRemoved, () => root && !root.isValid() && directory !== '/' && countReset());
  const isAtStart = useRef(true);
  useEffect(() => {
    if (!isShown) return;
    let isWanted = true;
    attempt(async () => {
      const found = await listing.find(directory);
      if (!isWanted) return;
      const wasAtStart = isAtStart.current;
      isAtStart.current = false;
      if (!found || !listing.isDir(found)) {
        // As in Qt, the path of a file stands for its directory and its name.
        if (wasAtStart) setText(baseName(directory));
        return setDirectory(resolvePath('..', directory));
      }
      setRoot(new QPersistentModelIndex(found));
      // What was listed earlier may be out of date.
      await (requestMore(model, found) ?? listing.fileSystem()?.refresh(directory));
    });
    return () => void (isWanted = false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the others last, or follow from these
  }, [listing, directory, isShown, resets]);

  function enter(path: string): void {
    if (resolvePath(path) === directory) return;
    isAtStart.current = false;
    setHistory({ back: [...history.back, directory], forward: [] });
    setDirectory(resolvePath(path));
  }
  function stepper(step: number): (() => void) | undefined {
    const [from, to] = step < 0 ? (['back', 'forward'] as const) : (['forward', 'back'] as const);
    const path = history[from].at(-1);
    if (path === undefined) return undefined;
    return () => {
      setHistory({
        ...history,
        [from]: history[from].slice(0, -1),
        [to]: [...history[to], directory],
      });
      setDirectory(path);
    };
  }

  const typedPaths = (typed: string): string[] =>
    (fileMode === ExistingFiles ? splitNames(typed) : [typed]).map((name) =>
      resolvePath(name, directory),
    );
  const withSuffix = (path: string): string =>
    fileMode === AnyFile && defaultSuffix && !suffixOf(baseName(path))
      ? `${path}.${defaultSuffix.replace(/^\./, '')}`
      : path;

  /** Why a path cannot be chosen, if it cannot. */
  async function objectionTo(path: string): Promise<string | undefined> {
    const parent = resolvePath('..', path);
    const [wanted, kind] = [
      fileMode === Directory ? 'directory' : 'file',
      await listing.kindOf(path),
    ];
    if (kind === wanted) return undefined;
    if (!kind && fileMode === AnyFile)
      return (await listing.kindOf(parent)) === 'directory'
        ? undefined
        : arg(tr('There is no directory %1.'), parent);
    return arg(
      wanted === 'file' ? tr('There is no file %1.') : tr('There is no directory %1.'),
      path,
    );
  }

  async function submit(typed: string): Promise<unknown> {
    const [first = directory, other] = typedPaths(typed);
    const found = await listing.find(first);
    if (fileMode !== Directory && !other && found && listing.isDir(found)) {
      setText('');
      return enter(first);
    }
    const paths = typedPaths(typed).map(withSuffix);
    for (const path of paths) {
      const objection = await objectionTo(path);
      if (objection) return dialog.warn(objection);
    }
    const replaces =
      acceptMode === AcceptSave &&
      fileMode !== Directory &&
      !(options & DontConfirmOverwrite) &&
      (await listing.kindOf(paths[0]!));
    if (
      replaces &&
      !(await dialog.confirm(arg(tr('%1 exists already. Replace it?'), baseName(paths[0]!))))
    )
      return;
    if (latest.current.isShown) latest.current.finish(paths);
  }

  return {
    ...{
      listing,
      directory,
      root,
      enter,
      stepper,
      text,
      setText,
      filters,
      filter,
      setFilter,
      attempt,
    },
    paths: (typed = text) =>
      typed || fileMode === Directory ? typedPaths(typed).map(withSuffix) : [],
    submit: (typed = text) => attempt(() => submit(typed)),
  };
}
