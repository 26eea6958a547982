// Runs in the page.
export const task = () =>
  new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done();
    port2.postMessage(0);
  });

/** Resolves in the first task after the next frame was painted. */
export async function frame() {
  await new Promise(requestAnimationFrame);
  await task();
}

export async function settle() {
  for (let i = 0; i < 3; i++) await frame();
}
