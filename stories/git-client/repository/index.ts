export { CommitGraph, type GraphRow, type Lane } from './CommitGraph';
export { createHttpRepository } from './httpRepository';
export { openRepository } from './openRepository';
export { displayPath } from './paths';
export { isValidRefName } from './protocol';
export { RepositoryError, type RepositoryErrorCode } from './RepositoryError';
export { createSampleRepository, type SampleRepository } from './sample/sampleRepository';
export type * from './types';
