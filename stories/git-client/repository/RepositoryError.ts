/**
 * `git`: git refused, and the message is its own. `invalid`: a bad argument. `stale`: what was
 * asked for has changed since it was read. `unavailable`: the server is gone or refuses this page.
 * `markers`: a file that would be staged still has the markers of a conflict.
 */
export type RepositoryErrorCode = 'git' | 'invalid' | 'stale' | 'unavailable' | 'markers';

/** A failed operation. Its message is meant for the user. */
export class RepositoryError extends Error {
  override readonly name = 'RepositoryError';
  readonly code: RepositoryErrorCode;

  constructor(code: RepositoryErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
