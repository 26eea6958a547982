declare module '*.qss' {
  /** The text of the style sheet, with the URLs of its bundled images. */
  const styleSheet: string;
  export default styleSheet;
}

declare module '*.ui' {
  /** The XML of the Designer form, with the URLs of its bundled images. */
  const source: string;
  export default source;
}
