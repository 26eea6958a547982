import type { FileChange, GitPath } from '../repository';

export type Area = 'staged' | 'unstaged';

/** A heading, a folder or a file. */
export interface ChangeNode {
  readonly key: string;
  readonly area: Area;
  readonly name: string;
  /** Empty for a heading. */
  readonly path: GitPath;
  /** Only a file has one. */
  readonly change?: FileChange;
  readonly parent: ChangeNode | undefined;
  readonly children: ChangeNode[];
  row: number;
}

const HEADINGS: Record<Area, string> = { staged: 'Staged Changes', unstaged: 'Changes' };

/** A heading with the changes below it in their folders, folders first. */
export function changeTree(area: Area, changes: readonly FileChange[], row: number): ChangeNode {
  const heading: ChangeNode = {
    key: area,
    area,
    name: HEADINGS[area],
    path: '',
    parent: undefined,
    children: [],
    row,
  };
  const folders = new Map([['', heading]]);
  function add(parent: ChangeNode, name: string, change?: FileChange): ChangeNode {
    const path = parent.path ? `${parent.path}/${name}` : name;
    // One path can be a deleted file and a new folder at once.
    const node = {
      key: `${area}:${path}${change ? '' : '/'}`,
      area,
      name,
      path,
      change,
      parent,
      children: [],
      row: 0,
    };
    parent.children.push(node);
    return node;
  }
  for (const change of changes) {
    const names = change.path.replace(/\/$/, '').split('/');
    let parent = heading;
    for (const name of names.slice(0, -1)) {
      const path = parent.path ? `${parent.path}/${name}` : name;
      if (!folders.has(path)) folders.set(path, add(parent, name));
      parent = folders.get(path)!;
    }
    add(parent, names.at(-1)!, change);
  }
  for (const { children } of folders.values()) {
    children.sort((a, b) => Number(!!a.change) - Number(!!b.change));
    children.forEach((child, at) => (child.row = at));
  }
  return heading;
}

/** The files at and below these nodes, each once. */
export function filesIn(nodes: readonly ChangeNode[]): FileChange[] {
  const files = new Set<FileChange>();
  const pending = [...nodes];
  for (const node of pending) {
    if (node.change) files.add(node.change);
    for (const child of node.children) pending.push(child);
  }
  return [...files];
}
