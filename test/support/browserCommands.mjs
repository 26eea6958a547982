// What a test in the page asks of Playwright. See ./input.ts for the page's side.
import { resolve } from 'node:path';

export const browserCommands = {
  async mouse({ page }, action, ...args) {
    await page.mouse[action](...args);
  },
  async keyboard({ page }, action, key) {
    await page.keyboard[action](key);
  },
  async capture({ page }, clip) {
    return (await page.screenshot({ clip })).toString('base64');
  },
  /** The result of a module's default export. React's streaming renderer cannot share a page with the client's. */
  async runInNode({ project }, path) {
    return (await project.import(resolve(path))).default();
  },
  async emulateMedia({ page }, media) {
    await page.emulateMedia(media);
  },
  async devtools({ page }, method, params) {
    page.devtools ??= await page.context().newCDPSession(page);
    return page.devtools.send(method, params);
  },
};
