declare module 'virtual:catalogue-references' {
  const references: Record<string, import('./types').Reference | undefined>;
  export default references;
}
