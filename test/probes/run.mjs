// `npm run probe -- [REGEX]` asks real Qt again, through the probes whose path matches, and rewrites their recordings.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

const HOME = import.meta.dirname;
const env = {
  ...process.env,
  PYTHONPATH: HOME,
  QT_QPA_PLATFORM: 'offscreen',
  FONTCONFIG_FILE: join(HOME, '../conformance/lib/fonts.conf'),
};

// The files at the top are the probes' library.
const probes = readdirSync(HOME, { recursive: true }).filter(
  (path) => path.endsWith('.py') && dirname(path) !== '.' && path.match(process.argv[2] ?? ''),
);
if (!probes.length) throw new Error(`No probe in ${HOME} matches "${process.argv[2]}".`);

for (const path of probes.sort()) {
  console.log(path);
  const python = process.env.QT_PYTHON ?? '/usr/bin/python3';
  const { status } = spawnSync(python, ['-B', join(HOME, path)], { env, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
