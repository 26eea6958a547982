import { createHttpRepository } from './httpRepository';
import { SERVER_META } from './protocol';
import { createSampleRepository } from './sample/sampleRepository';
import type { Repository } from './types';

/**
 * The server's repository if the page came from the server, and otherwise a new sample. The page
 * says which, so a failing server shows as an error and never as the sample.
 */
export function openRepository(): Repository {
  const hasServer = globalThis.document?.querySelector(`meta[name="${SERVER_META}"]`);
  return hasServer ? createHttpRepository() : createSampleRepository();
}
