import { hash } from 'node:crypto';
import type { Block, DocumentPart } from '../../model/document.ts';

/** The parts, each with its `digest`. A depth stands for a parent's index, which an edit anywhere above would change. */
export function withDigests(parts: DocumentPart[], blocks: Block[]): DocumentPart[] {
  const depths = new Uint32Array(blocks.length);
  return parts.map((part) => {
    const values: unknown[] = [];
    for (let index = part.start; index < part.end; index++) {
      const block = blocks[index] as Block;
      values.push((depths[index] = block.parent < 0 ? 0 : (depths[block.parent] ?? 0) + 1));
      // In one order, so that a block from the ledger has the digest that it was read with.
      for (const key of Object.keys(block).sort()) {
        if (key === 'parent' || key === 'line' || key === 'id') continue;
        const value = block[key as keyof Block];
        if (typeof value === 'string') values.push(key, value.length, value);
        else values.push(key, JSON.stringify(value));
      }
    }
    return { ...part, digest: hash('sha1', values.join(' '), 'base64') };
  });
}
