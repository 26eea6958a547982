import type { Enum } from '../../core/enumeration';
import { trFor } from '../../core/locale/tr';
import { arg } from '../../core/locale/translation';
import type { QIcon } from '../../core/QIcon';
import { QStyle } from '../../style/QStyle';
import { QStyleFactory } from '../../style/QStyleFactory';
import { mountedEnvironment } from '../../widgets/base/QApplication';
import type { FileInfo } from './fileProviders';
import { suffixOf } from './paths';

const tr = /* @__PURE__ */ trFor('QFileDialog');
let usualStyle: QStyle | undefined;

/** The icons and the names of types in a `QFileSystemModel`. Subclass it to tell files apart. */
export class QFileIconProvider {
  static readonly Computer: QFileIconProvider.IconType = 0;
  static readonly Desktop: QFileIconProvider.IconType = 1;
  static readonly Trashcan: QFileIconProvider.IconType = 2;
  static readonly Network: QFileIconProvider.IconType = 3;
  static readonly Drive: QFileIconProvider.IconType = 4;
  static readonly Folder: QFileIconProvider.IconType = 5;
  static readonly File: QFileIconProvider.IconType = 6;

  /** The application's style's icon for a kind of thing, or for a file. */
  icon(what: QFileIconProvider.IconType | FileInfo): QIcon {
    const { Drive, Folder, File } = QFileIconProvider;
    const type =
      typeof what === 'number' ? what : what.path === '/' ? Drive : what.isDir ? Folder : File;
    const {
      SP_ComputerIcon: computer,
      SP_TrashIcon,
      SP_DriveHDIcon,
      SP_DirIcon,
      SP_FileIcon,
    } = QStyle;
    const icons = [computer, computer, SP_TrashIcon, computer, SP_DriveHDIcon, SP_DirIcon];
    const style =
      mountedEnvironment()?.baseStyle ?? (usualStyle ??= QStyleFactory.create('Fusion')!);
    return style.standardIcon(icons[type] ?? SP_FileIcon);
  }

  /** The text of the Type column. */
  type({ path, name, isDir }: FileInfo): string {
    if (isDir) return path === '/' ? tr('Drive') : tr('Folder');
    return suffixOf(name) ? arg(tr('%1 File'), suffixOf(name)) : tr('File');
  }
}

export declare namespace QFileIconProvider {
  type IconType = Enum<'FileIconType'>;
}
