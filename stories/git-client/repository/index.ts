export { createHttpRepository } from './httpRepository';
export { openRepository } from './openRepository';
export { isValidRefName } from './protocol';
export { RepositoryError, type RepositoryErrorCode } from './RepositoryError';
export { createSampleRepository, type SampleRepository } from './sample/sampleRepository';
export type * from './types';
