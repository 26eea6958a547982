export type { SaveTarget } from './browserPickers';
export type { QFileDialogHandle, QFileDialogOptions, QFileDialogProps } from './fileDialogProps';
export {
  localDirectory,
  type FileEntry,
  type FileInfo,
  type FileProvider,
  type LocalDirectory,
} from './fileProviders';
export { QDir } from './QDir';
export { QFileDialog } from './QFileDialog';
export { QFileIconProvider } from './QFileIconProvider';
export { QFileSystemModel } from './QFileSystemModel';
