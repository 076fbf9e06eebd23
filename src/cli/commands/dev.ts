import { createServer } from 'node:http';
import { startPreview } from '../../build/preview/index.ts';
import { handleInterrupts } from '../../input/interrupts.ts';
import { defineCommand, EXIT } from '../command.ts';
import { listen, PORT_FLAG, untilStopped } from '../listen.ts';
import { countFindings, printFindings, say } from '../report.ts';
import { runOptions, SOURCE_FLAGS } from '../run-flags.ts';

export const command = defineCommand({
  operands: ['[source]'],
  flags: { ...PORT_FLAG, ...SOURCE_FLAGS },
  async run([source], flags) {
    const leaveInterrupts = handleInterrupts();
    const preview = await startPreview({ ...runOptions(source, flags), onProgress: undefined }, (findings) => {
      printFindings(findings);
      say(`Read the source: ${countFindings(findings)}.`);
    });
    const server = createServer((request, response) => {
      preview
        .handle(request, response)
        .then(async (answered) => answered || preview.notFound(request, response))
        .catch((error: unknown) => void response.writeHead(500, { 'content-type': 'text/plain' }).end(String(error)));
    });
    try {
      const origin = await listen(server, flags.port);
      const stopped = untilStopped(server);
      leaveInterrupts();
      say(`Preview at ${origin}${preview.base} (Ctrl+C stops it). It follows your edits and writes nothing.`);
      await stopped;
    } finally {
      await preview.close();
    }
    return EXIT.done;
  },
});
