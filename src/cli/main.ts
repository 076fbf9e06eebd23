import { parseArgs } from 'node:util';
import { type Command, EXIT, UsageError } from './command.ts';
import { COMMANDS } from './commands/index.ts';

/** Being stopped is how these commands end, so they see to it themselves. */
const SERVERS = ['dev', 'serve'];

/** Runs a command line and resolves to its exit code. */
export async function main([name, ...words]: string[]): Promise<number> {
  const entry = name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  try {
    if (name === undefined || !entry) return await withoutCommand(name, words);
    const { command } = await entry.load();
    if (words.includes('--help') || words.includes('-h')) return print(commandHelp(name, entry.summary, command));
    const given = await parse(command, words);
    if (!SERVERS.includes(name)) (await import('../input/interrupts.ts')).handleInterrupts({ atOnce: true });
    return await command.run(...given);
  } catch (error) {
    if (!(error instanceof UsageError)) return (await import('./report.ts')).reportFailure(error);
    process.stderr.write(`${error.message}\nSee "datafolio ${entry ? `${name} ` : ''}--help".\n`);
    return EXIT.badUsage;
  }
}

async function withoutCommand(word: string | undefined, rest: string[]): Promise<number> {
  if (word === '--version' || word === '-v') return print((await import('../build/package.ts')).packageVersion());
  if (word === 'help' && rest[0]) return main([rest[0], '--help']);
  if (word !== undefined && !['--help', '-h', 'help'].includes(word))
    throw new UsageError(`There is no command "${word}".${await suggest(word, Object.keys(COMMANDS))}`);
  const commands = columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]));
  return print(
    `Datafolio turns dataset metadata, schemas and data into a static site.\n\nUsage: datafolio <command> [options]\n\n${commands}\n\n"datafolio <command> --help" lists a command's options; "datafolio --version" prints the version.`,
  );
}

async function parse({ operands, flags }: Command, args: string[]): Promise<Parameters<Command['run']>> {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, flag]) => [
      name,
      { type: (flag.value ?? flag.choices) ? 'string' : 'boolean' } as const,
    ]),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name))
      throw new UsageError(
        `There is no option "${rawName}".${await suggest(
          rawName,
          Object.keys(flags).map((flag) => `--${flag}`),
        )}`,
      );
    const takesValue = options[name]?.type === 'string';
    if (takesValue && (!value || (!inlineValue && value.startsWith('--'))))
      throw new UsageError(`${rawName} needs a value.`);
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    const choices = flags[name]?.choices;
    if (choices && !choices.includes(value ?? ''))
      throw new UsageError(`${rawName} must be one of: ${choices.join(', ')}.`);
  }
  const missing = operands[positionals.length];
  if (missing?.startsWith('<')) throw new UsageError(`${missing} is missing.`);
  if (positionals.length > operands.length)
    throw new UsageError(`"${positionals[operands.length]}" is one argument too many.`);
  return [positionals, values as Parameters<Command['run']>[1]];
}

async function suggest(word: string, known: string[]): Promise<string> {
  const { nearest } = await import('../input/spelling.ts');
  const meant = nearest(word, known);
  return meant ? ` Did you mean "${meant}"?` : '';
}

function commandHelp(name: string, summary: string, { operands, flags }: Command): string {
  const options = Object.entries(flags).map(([flag, { value, choices, description }]): [string, string] => [
    `--${flag} ${choices?.join('|') ?? value ?? ''}`.trim(),
    description,
  ]);
  return `${summary}.\n\nUsage: ${['datafolio', name, ...operands].join(' ')} [options]\n\n${columns([...options, ['--help', 'Show this help']])}`;
}

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function print(text: string): number {
  process.stdout.write(`${text}\n`);
  return EXIT.done;
}
