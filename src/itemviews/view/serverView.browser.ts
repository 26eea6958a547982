// What browser bundles get in place of serverView.ts; see `browser` in package.json.
export const layOutViewOnServer = (): void => {};
