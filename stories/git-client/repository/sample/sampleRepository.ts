import { createRepository } from '../createRepository';
import { createInvoker } from '../protocol';
import type { GitPath, Repository } from '../types';
import { sampleOperations } from './sampleOperations';
import { put, SampleStore } from './SampleStore';

/** A repository in memory. */
export interface SampleRepository extends Repository {
  /** Changes a file of the working tree, as an editor would. Null deletes it. */
  writeFile(path: GitPath, text: string | null): void;
}

/** A new copy of the sample project, for a page with no server. */
export function createSampleRepository(): SampleRepository {
  const store = new SampleStore();
  return {
    ...createRepository('sample', createInvoker(sampleOperations(store))),
    writeFile: (path, text) => put(store.workingTree, path, text ?? undefined),
  };
}
