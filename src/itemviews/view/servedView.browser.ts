// What browser bundles get in place of servedView.ts; see `browser` in package.json.
export const serveView = (): void => {};
