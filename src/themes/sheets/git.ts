export const GIT = `
/* The Git kit. Its other colours are translucent, or follow the palette. */
DiffView {
  qproperty-lineNumberColor: var(--q-muted);
  qproperty-commentColor: var(--q-muted);
}
DiffView #diffTitle { font-weight: 600 }
DiffView #diffCounts:enabled { color: var(--q-muted) }
DiffView #hunkHeader QToolButton:enabled { color: var(--q-accent-text) }
DiffView #diffProblem { background: var(--q-danger-ground); color: var(--q-danger) }
DiffView QPlainTextEdit[frameShape]:enabled {
  margin: 0;
  border: none;
  border-top: 1px solid var(--q-line);
  border-radius: 0;
  padding: 1px 0 0;
}
DiffView QPlainTextEdit[frameShape]:focus-visible { border-top: 2px solid var(--q-focus); padding: 0 }
`;
