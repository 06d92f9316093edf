import { INSTALLATION } from '../../engine/host/installation.ts';
import { startBrowserHost } from './server.ts';

/** Serves the app to a browser on this computer. Resolves once it listens, and runs until interrupted. */
export async function serve(files: string[], port: number | undefined): Promise<void> {
  const host = await startBrowserHost(INSTALLATION, files, port);
  process.on('exit', () => host.abandon());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => void host.close().finally(() => process.exit(0)));
  }
  process.stdout.write(`${host.url}\n`);
  process.stderr.write('Open that address in a browser on this computer. Ctrl+C stops Tinsmith.\n');
}
