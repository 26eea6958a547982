import { Signal, type QModelIndex } from 'react-qwidgets';
import { CommitLogModel } from 'react-qwidgets/git';
import { dateOf, shortId } from '../format';
import type { Commit, FileCommit, LogPage } from '../repository';

const FIRST_PAGE = 200;
const LARGEST_PAGE = 5000;
const COLUMNS = [
  { header: 'Description' },
  { header: 'Author', text: ({ author }: Commit) => author },
  { header: 'Date', text: dateOf },
  { header: 'Id', text: ({ id }: Commit) => shortId(id) },
];

type ReadPage = (cursor: string | undefined, limit: number) => Promise<LogPage>;

/** A history that is read page by page, as the view asks for it. */
export class HistoryModel extends CommitLogModel<Commit & Partial<FileCommit>> {
  /** Sent when reading starts or ends. */
  readonly progressed = new Signal();
  total = 0;
  /** How many reads are running or waiting for their turn. */
  reads = 0;
  error: Error | undefined;

  private cursor: string | null = null;
  private lastRead = Promise.resolve();

  constructor(
    private readonly readPage: ReadPage,
    graph: boolean,
  ) {
    super([], { columns: COLUMNS, graph });
  }

  /** Reads as many commits again as there were, so that the view keeps its place and selection. */
  reload(): Promise<void> {
    return this.inTurn(async () => {
      const wanted = this.rowCount() + FIRST_PAGE;
      const commits = await this.next(undefined, wanted);
      while (this.cursor && commits.length < wanted)
        commits.push(...(await this.next(this.cursor, wanted - commits.length)));
      this.setCommits(commits);
    });
  }

  /** Reads on until a commit is there, or the history ends. */
  async find(id = ''): Promise<QModelIndex> {
    await this.inTurn(async () => {
      while (id && this.cursor && !this.indexFromId(id).isValid())
        this.appendCommits(await this.next(this.cursor, LARGEST_PAGE));
    });
    return this.indexFromId(id);
  }

  override canFetchMore(parent: QModelIndex): boolean {
    return !parent.isValid() && this.cursor !== null && !this.reads && !this.error;
  }

  override fetchMore(): Promise<void> {
    // Pages grow with the history, so that the end of a long one is few requests away.
    return this.inTurn(async () =>
      this.appendCommits(await this.next(this.cursor!, this.rowCount())),
    );
  }

  private async next(cursor: string | undefined, count: number): Promise<Commit[]> {
    const page = await this.readPage(cursor, Math.min(count, LARGEST_PAGE));
    [this.total, this.cursor, this.error] = [page.total, page.next, undefined];
    return page.commits;
  }

  private inTurn(read: () => Promise<void>): Promise<void> {
    const count = (step: number): void => ((this.reads += step), this.progressed.emit());
    count(1);
    return (this.lastRead = this.lastRead
      .then(read)
      .catch((error: Error) => void (this.error = error))
      .finally(() => count(-1)));
  }
}
