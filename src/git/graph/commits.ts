import { Qt } from '../../entries/core';

/** A name that points at a commit. */
export interface CommitRef {
  readonly name: string;
  readonly kind: 'branch' | 'remote' | 'tag' | 'other';
  /** Whether it is checked out. Its badge comes first, in bold. */
  readonly current?: boolean;
}

/** What the graph needs of a commit. Add whatever your columns show. */
export interface LogCommit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly subject?: string;
  readonly refs?: readonly CommitRef[];
}

// Far from the roles that applications count up from `Qt.UserRole`.
const role = (number: number): Qt.ItemDataRole => Qt.UserRole + 0x10000000 + number;
export const GRAPH_ROLE = /* @__PURE__ */ role(0);
export const REFS_ROLE = /* @__PURE__ */ role(1);
export const COMMIT_ROLE = /* @__PURE__ */ role(2);
