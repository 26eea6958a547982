export { CommitGraph, type GraphLane, type GraphRow } from './graph/CommitGraph';
export { CommitGraphDelegate } from './graph/CommitGraphDelegate';
export { CommitLogModel, type CommitLogOptions } from './graph/CommitLogModel';
export type { CommitRef, LogCommit } from './graph/commits';
export { bytesFromText, textFromBytes } from './paths/bytes';
export type { PathGroup, PathNode, PathTreeOptions } from './paths/pathTree';
export { PathTreeModel } from './paths/PathTreeModel';
export { displayPath, quotePath } from './paths/quoting';
export { usePathTreeModel } from './paths/usePathTreeModel';
