// For browser tests that cannot run in every engine.

const agent = navigator.userAgent;

/** `chromium`, `firefox` or `webkit`. */
export const engine = /Firefox\//.test(agent) ? 'firefox' : /Chrome\//.test(agent) ? 'chromium' : 'webkit';

/**
 * `it` and `describe`, skipped in the named engines. The reason joins the title.
 *
 *     except('firefox webkit', 'no fake camera').it('shows the webcam', async () => {});
 */
export function except(engines, reason) {
  if (!reason) throw new Error('A skipped test needs a reason.');
  if (!engines.split(' ').includes(engine)) return { it, describe };
  const skipping = (kind) => (title, body) => kind.skip(`${title} [skipped: ${reason}]`, body);
  return { it: skipping(it), describe: skipping(describe) };
}
