// WebKitGTK now and then freezes in native code, in a file that plays video. Then no test can end or be retried.
import { writeFileSync } from 'node:fs';

/** The longest file takes about 20 seconds on an idle machine. */
export const FROZEN_AFTER_MS = 90_000;

const isFrozen = ({ errors }) => errors.some(({ message }) => message.includes('did not finish within'));

/** A reporter that lists the files that froze in the file at `path`, unless something else has failed too. */
export const listFrozenFiles = (path) => ({
  onTestRunFinished({ sessions }) {
    const failed = sessions.filter(({ passed }) => !passed);
    if (failed.length && failed.every(isFrozen)) {
      writeFileSync(path, JSON.stringify(failed.map(({ testFile }) => testFile)));
    }
  },
});
