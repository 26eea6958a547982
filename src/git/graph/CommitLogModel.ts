import {
  QAbstractTableModel,
  QModelIndex,
  Qt,
  type ArrayModelColumn,
  type ItemKey,
} from '../../entries/core';
import { CommitGraph } from './CommitGraph';
import { COMMIT_ROLE, GRAPH_ROLE, REFS_ROLE, type LogCommit } from './commits';

/** What a `CommitLogModel` shows. */
export interface CommitLogOptions<Commit> {
  /** By default one. The first shows the subject unless it has a `text`, and has the graph and the refs. */
  columns?: readonly Pick<
    ArrayModelColumn<Commit>,
    'header' | 'text' | 'icon' | 'toolTip' | 'data'
  >[];
  /**
   * False for a list with gaps, such as the results of a search, where lines would never end.
   * @default true
   */
  graph?: boolean;
}

/** A history for `CommitGraphDelegate`, which grows page by page. To load on demand, add `canFetchMore` and `fetchMore` in a subclass. */
export class CommitLogModel<Commit extends LogCommit = LogCommit> extends QAbstractTableModel {
  readonly #columns: NonNullable<CommitLogOptions<Commit>['columns']>;
  readonly #hasGraph: boolean;
  #commits: Commit[] = [];
  #graph = new CommitGraph();

  constructor(commits: readonly Commit[] = [], options: CommitLogOptions<Commit> = {}) {
    super();
    const [first, ...others] = options.columns ?? [];
    this.#columns = [{ text: ({ subject }) => subject, ...first }, ...others];
    this.#hasGraph = options.graph ?? true;
    this.#extend(this.#graph, commits);
    this.#commits = [...commits];
  }

  /** Replaces the history. Views keep their selection and place, by the commits' ids. */
  setCommits(commits: readonly Commit[]): void {
    const graph = new CommitGraph();
    this.#extend(graph, commits);
    this.beginResetModel();
    [this.#graph, this.#commits] = [graph, [...commits]];
    this.endResetModel();
  }

  /** Adds the next page of older commits. */
  appendCommits(commits: readonly Commit[]): void {
    this.#extend(this.#graph, commits);
    if (!commits.length) return;
    const first = this.#commits.length;
    this.beginInsertRows(new QModelIndex(), first, first + commits.length - 1);
    for (const commit of commits) this.#commits.push(commit);
    this.endInsertRows();
  }

  /** The commit of an index of this model, or of a proxy over it. */
  commitFromIndex(index: QModelIndex): Commit | undefined {
    return index.data(COMMIT_ROLE) as Commit | undefined;
  }

  /** The index of a commit, or the invalid index if it is not loaded. */
  indexFromId(id: string, column = 0): QModelIndex {
    return this.index(this.#graph.rowOf(id), column);
  }

  rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : this.#commits.length;
  }

  columnCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : this.#columns.length;
  }

  override itemKey(index: QModelIndex): ItemKey | undefined {
    return this.#commits[index.row()]?.id;
  }

  override headerData(
    section: number,
    orientation: Qt.Orientation,
    role = Qt.DisplayRole,
  ): unknown {
    const isTitle = orientation === Qt.Horizontal && role === Qt.DisplayRole;
    return isTitle
      ? (this.#columns[section]?.header ?? '')
      : super.headerData(section, orientation, role);
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    const [commit, column] = [this.#commits[index.row()], this.#columns[index.column()]];
    if (!commit || !column) return undefined;
    if (role === COMMIT_ROLE) return commit;
    const own = column.data?.(commit, role);
    if (own !== undefined) return own;
    if (role === Qt.DisplayRole) return column.text?.(commit);
    if (role === Qt.DecorationRole) return column.icon?.(commit);
    if (role === Qt.ToolTipRole) return column.toolTip?.(commit);
    if (index.column() > 0) return undefined;
    if (role === GRAPH_ROLE) return this.#hasGraph ? this.#graph.row(index.row()) : undefined;
    if (role === REFS_ROLE) return commit.refs;
    // Whole, since what is painted may be elided.
    if (role === Qt.AccessibleDescriptionRole && commit.refs?.length)
      return commit.refs.map(({ name }) => name).join(', ');
    return undefined;
  }

  /** Without lines, the graph still finds a commit's row. */
  #extend(graph: CommitGraph, commits: readonly Commit[]): void {
    if (!Array.isArray(commits))
      throw new TypeError(`CommitLogModel needs an array of commits, but got ${typeof commits}.`);
    graph.append(this.#hasGraph ? commits : commits.map(({ id }) => ({ id, parents: [] })));
  }
}
