/** What is left in a Chromium page that runs leaks.tsx, after the garbage is collected. */
export async function leakCounts(page) {
  const devtools = await page.context().newCDPSession(page);
  for (let round = 0; round < 3; round++) {
    await devtools.send('HeapProfiler.collectGarbage');
    // Finalisers run in a later task.
    await page.evaluate(() => new Promise((done) => setTimeout(done)));
  }
  const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  await devtools.detach();
  const counts = {
    nodes,
    listeners: jsEventListeners,
    models: await page.evaluate('heldByModels()'),
    otherConnections: await page.evaluate('connections()'),
    cssRules: await page.evaluate('document.adoptedStyleSheets[0]?.cssRules.length'),
  };
  return { counts, heap: usedSize };
}
