import { enumeration, type Enum } from '../../core/enumeration';

/** The filters of a `QFileSystemModel`. No listing has `.` and `..`, so their flags make no difference. */
// prettier-ignore
export const QDir = /* @__PURE__ */ enumeration('DirFilters', {
  Dirs: 1, Files: 2, AllEntries: 7, Hidden: 256, AllDirs: 1024, CaseSensitive: 2048,
  NoDot: 8192, NoDotDot: 16384, NoDotAndDotDot: 24576,
});

export declare namespace QDir {
  type Filters = Enum<'DirFilters'>;
}
