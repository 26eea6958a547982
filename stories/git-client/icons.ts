import { QApplication, QIcon, QStyle } from 'react-qwidgets';

const standard = (icon: QStyle.StandardPixmap): QIcon => QApplication.style().standardIcon(icon);

export const ICONS = {
  folder: standard(QStyle.SP_DirIcon),
  file: standard(QStyle.SP_FileIcon),
  discard: standard(QStyle.SP_TrashIcon),
  refresh: standard(QStyle.SP_BrowserReload),
  stage: QIcon.fromPathData('M7 2h2v5h5v2H9v5H7V9H2V7h5z'),
  unstage: QIcon.fromPathData('M2 7h12v2H2z'),
  branch: QIcon.fromPathData(
    'M3 1h3v3h-.8v5.2C7 8.2 10.8 9 10.8 6H10V3h3v3h-.8c0 4.4-7 2.6-7 6H6v3H3v-3h.8V4H3z',
  ),
  tag: QIcon.fromPathData('M2 2v6l7 7 6-6-7-7zm2 2h2v2H4z'),
  stash: QIcon.fromPathData('M1.5 2.5h13v3h-13zM2.5 6.5h11v7h-11zM6 8v1.4h4V8z'),
  theme: QIcon.fromPathData('M6.5 1.5a6.7 6.7 0 1 0 8 8 5.7 5.7 0 0 1-8-8z'),
};

// The colour of the band on a file's icon, by the file's extension.
const KINDS: [RegExp, string][] = [
  [/\.([cm]?[jt]sx?|py|rs|go|java|[ch](pp)?|sh)$/i, '#3b82d9'],
  [/\.(json|ya?ml|toml|xml|ui|ini|lock)$/i, '#d99a2b'],
  [/\.(s?css|qss|html?)$/i, '#b05fd3'],
  [/\.(png|jpe?g|gif|svg|ico|webp)$/i, '#35a866'],
  [/\.(md|txt|rst)$/i, '#7d8896'],
];

const bandedPage = (color: string): QIcon =>
  new QIcon(
    `data:image/svg+xml,${encodeURIComponent(
      `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><path d="M3.5 1.5h6l3 3v10h-9z" fill="#fafbfc" stroke="#8c96a3"/><path d="M5 7h6v2H5zm0 3h6v2H5z" fill="${color}"/></svg>`,
    )}`,
  );

const FILE_ICONS = KINDS.map(([pattern, color]) => [pattern, bandedPage(color)] as const);

export function fileIcon(name: string): QIcon {
  return FILE_ICONS.find(([pattern]) => pattern.test(name))?.[1] ?? ICONS.file;
}
