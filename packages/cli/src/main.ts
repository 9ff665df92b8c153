import { FortError } from '@workfort/contract';
import { createProgram } from './program.ts';

// A launcher or test holds the other end of this channel. If it dies, so should we, and never the reverse.
if (process.channel) {
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel.unref();
}

process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  // The reader went away, as in `workfort user list | head`.
  if (code === 'EPIPE') return;
  process.stderr.write(`workfort: Cannot write to standard output (${message}).\n`, () => process.exit(1));
});

try {
  await createProgram().parseAsync();
} catch (error) {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  const hint = error instanceof FortError ? '' : '\nRun it again with WORKFORT_DEBUG=1 to see where this came from.';
  // Exits once the line is out, whatever the failed command left open.
  process.stderr.write(`workfort: ${process.env.WORKFORT_DEBUG ? stack : message + hint}\n`, () => process.exit(1));
}
