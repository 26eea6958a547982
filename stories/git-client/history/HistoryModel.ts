import { QAbstractTableModel, QModelIndex, Qt, Signal } from 'react-qwidgets';
import {
  CommitGraph,
  type Commit,
  type GraphRow,
  type LogPage,
  type Repository,
} from '../repository';

const HEADERS = ['Description', 'Author', 'Date', 'Id'];
const FIRST_PAGE = 200;
const LARGEST_PAGE = 5000;
const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** The commits that match a search, read page by page as the view asks for them. */
export class HistoryModel extends QAbstractTableModel {
  /** Sent when reading starts or ends. */
  readonly progressed = new Signal();
  total = 0;
  isReading = false;
  error: Error | undefined;

  private commits: Commit[] = [];
  private graph = new CommitGraph();
  private graphRows: GraphRow[] = [];
  private cursor: string | null = null;
  /** Only the latest read may change the model. */
  private latestRead = 0;

  constructor(
    private readonly repository: Repository,
    private readonly search: string,
  ) {
    super();
  }

  /** Reads as many commits again as there were, so that the view keeps its place and selection. */
  reload(): Promise<void> {
    return this.read(undefined, this.commits.length + FIRST_PAGE, (pages) => {
      this.beginResetModel();
      [this.commits, this.graphRows, this.graph] = [[], [], new CommitGraph()];
      for (const page of pages) this.append(page);
      this.endResetModel();
    });
  }

  override canFetchMore(parent: QModelIndex): boolean {
    return !parent.isValid() && this.cursor !== null && !this.isReading && !this.error;
  }

  override fetchMore(): Promise<void> {
    // Pages grow with the history, so that the end of a long one is few requests away.
    return this.read(this.cursor!, Math.min(LARGEST_PAGE, this.commits.length), (pages) => {
      for (const page of pages.filter(({ commits }) => commits.length)) {
        this.beginInsertRows(
          new QModelIndex(),
          this.commits.length,
          this.commits.length + page.commits.length - 1,
        );
        this.append(page);
        this.endInsertRows();
      }
    });
  }

  commitAt(index: QModelIndex): Commit {
    return this.commits[index.row()]!;
  }

  /** The results of a search have gaps, so they have no graph. */
  graphRowAt(index: QModelIndex): GraphRow | undefined {
    return this.graphRows[index.row()];
  }

  rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : this.commits.length;
  }

  columnCount(): number {
    return HEADERS.length;
  }

  override itemKey(index: QModelIndex): string {
    return this.commitAt(index).id;
  }

  override headerData(
    section: number,
    _orientation: Qt.Orientation,
    role = Qt.DisplayRole,
  ): unknown {
    return role === Qt.DisplayRole ? HEADERS[section] : undefined;
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    if (role !== Qt.DisplayRole) return undefined;
    const { subject, author, time, id } = this.commitAt(index);
    return index.column() === 2
      ? DATE.format(time)
      : [subject, author, '', id.slice(0, 7)][index.column()];
  }

  private append({ commits, total, next }: LogPage): void {
    this.commits.push(...commits);
    if (!this.search) this.graphRows.push(...this.graph.append(commits));
    this.total = total;
    this.cursor = next;
  }

  private async read(
    start: string | undefined,
    count: number,
    apply: (pages: LogPage[]) => void,
  ): Promise<void> {
    const read = ++this.latestRead;
    const pages: LogPage[] = [];
    let error: Error | undefined;
    this.isReading = true;
    this.progressed.emit();
    try {
      for (
        let cursor: string | null | undefined = start;
        cursor !== null && count > 0;
        count -= LARGEST_PAGE
      ) {
        const page = await this.repository.log({
          search: this.search,
          cursor,
          limit: Math.min(count, LARGEST_PAGE),
        });
        pages.push(page);
        cursor = page.next;
      }
    } catch (cause) {
      error = cause as Error;
    }
    if (read !== this.latestRead) return;
    [this.isReading, this.error] = [false, error];
    if (!error) apply(pages);
    this.progressed.emit();
  }
}
