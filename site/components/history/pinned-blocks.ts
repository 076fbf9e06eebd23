import type { Dataset, Version } from '../../../src/model/dataset.ts';
import type { ParagraphId } from '../../../src/model/document.ts';
import { documentsOf } from '../../../src/model/editions.ts';
import type { SitePath } from '../../../src/model/output.ts';
import type { Site } from '../../context.ts';
import { blockAddress } from '../documents/block-view.ts';

/** Gives the address of a block as one version has it: a paragraph's page, or a heading's place in its document. */
export function pinnedBlocks(site: Site, dataset: Dataset, pinned: Version): (id: ParagraphId) => SitePath | undefined {
  return (id) => {
    if (dataset.paragraphs?.has(id)) return site.addresses.paragraphInRelease(dataset.id, id, pinned.slug);
    for (const document of documentsOf(pinned)) {
      const index = document.blocks.findIndex((block) => block.id === id);
      if (index >= 0) return blockAddress({ site, dataset, document, pinned }, index);
    }
    return undefined;
  };
}
