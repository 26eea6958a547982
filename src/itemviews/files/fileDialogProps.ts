import type { Ref } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import type { QModelIndex } from '../../model/QModelIndex';
import type { OwnProps } from '../../widgets/base/useWidget';
import { subclass } from '../../widgets/base/WidgetClass';
import {
  DIALOG,
  type QDialogHandle,
  type QDialogProps,
} from '../../widgets/windows/dialogs/QDialog';

/** The methods on the `ref` of a `QFileDialog`. */
export interface QFileDialogHandle extends QDialogHandle {
  directory(): string;
  setDirectory(path: string): void;
  /** Fills in a file's name, and goes to its directory if it has one. */
  selectFile(path: string): void;
  /** The paths that it would be accepted with. */
  selectedFiles(): string[];
  selectedNameFilter(): string;
  selectNameFilter(filter: string): void;
}

/** What a `QFileDialog` shows, and how. */
export interface QFileDialogOptions {
  /** A `QFileSystemModel`, or any tree: the text in an item's first column is its name. */
  model: QAbstractItemModel;
  /** Whether an item is a directory; the model's `hasChildren`, unless given. */
  isDir?: (index: QModelIndex) => boolean;
  /** `ShowDirsOnly`, `DontConfirmOverwrite`, `ReadOnly` and `HideNameFilterDetails`. */
  options?: Enum<'FileDialogOptions'>;
  /** Added to a new file's name that has no suffix. */
  defaultSuffix?: string;
  /** The one of the name filters that it starts with; the first, unless given. */
  defaultNameFilter?: string;
  /**
   * `QFileDialog.Detail` or `List`, at the start.
   * @default QFileDialog.Detail
   */
  defaultViewMode?: Enum<'FileViewMode'>;
  /** Directories that a side bar offers. */
  sidebarPaths?: readonly string[];
  /** Other texts for `QFileDialog.LookIn`, `FileName`, `FileType`, `Accept` and `Reject`. */
  labelText?: Readonly<Record<number, string>>;
  /** Called when the user chooses another name filter. */
  onFilterSelected?: (filter: string) => void;
}

/** The props of `QFileDialog`. */
export interface QFileDialogProps
  extends Omit<QDialogProps, 'children' | 'ref'>, QFileDialogOptions {
  /** The dialog's slots and methods. */
  ref?: Ref<QFileDialogHandle>;
  /**
   * `QFileDialog.AcceptOpen` or `AcceptSave`.
   * @default QFileDialog.AcceptOpen
   */
  acceptMode?: Enum<'AcceptMode'>;
  /**
   * `QFileDialog.AnyFile`, `ExistingFile`, `ExistingFiles` or `Directory`.
   * @default QFileDialog.AnyFile
   */
  fileMode?: Enum<'FileMode'>;
  /** The directory that shows; controlled. Set it from `onDirectoryEntered`. */
  directory?: string;
  /**
   * The directory that it starts in. The path of a file, old or new, fills in its name too.
   * @default '/'
   */
  defaultDirectory?: string;
  /** Such as `'Images (*.png *.jpg);;All files (*)'`, or an array of filters. */
  nameFilters?: string | readonly string[];
  /** Called when it goes to another directory. */
  onDirectoryEntered?: (path: string) => void;
  /** Called when the user moves to another item. */
  onCurrentChanged?: (path: string) => void;
  /** Called when it is accepted with one path. */
  onFileSelected?: (path: string) => void;
  /** Called when it is accepted. */
  onFilesSelected?: (paths: string[]) => void;
}

// prettier-ignore
const createEnums = () => ({
  ...enumeration('AcceptMode', { AcceptOpen: 0, AcceptSave: 1 }),
  ...enumeration('FileMode', { AnyFile: 0, ExistingFile: 1, Directory: 2, ExistingFiles: 3 }),
  ...enumeration('FileViewMode', { Detail: 0, List: 1 }),
  ...enumeration('DialogLabel', { LookIn: 0, FileName: 1, FileType: 2, Accept: 3, Reject: 4 }),
  ...enumeration('FileDialogOptions', { ShowDirsOnly: 1, DontConfirmOverwrite: 4, ReadOnly: 16, HideNameFilterDetails: 32 }),
});

export const FILE_ENUMS = /* @__PURE__ */ createEnums();

export const FILE_DIALOG = /* @__PURE__ */ subclass(DIALOG, 'QFileDialog', {
  defaults: {
    modal: true,
    sizeGripEnabled: true,
    acceptMode: FILE_ENUMS.AcceptOpen,
    fileMode: FILE_ENUMS.AnyFile,
    defaultViewMode: FILE_ENUMS.Detail,
    defaultSuffix: '',
    options: 0,
  },
  enums: FILE_ENUMS,
});

export type FileDialogProps = OwnProps<QFileDialogProps, typeof FILE_DIALOG.defaults>;
