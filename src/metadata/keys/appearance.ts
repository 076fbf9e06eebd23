import { z } from 'zod';
import { type KeyGroup, listOf, text, word } from './values.ts';

const colour = word.regex(/^#([0-9a-f]{3}){1,2}$/i, 'a colour in quotes, such as "#14569e"');

const link = word.regex(/^(https?:\/\/|mailto:|[^:]*$)/i, 'a full address, or a path such as about/');

export const appearanceKeys = {
  catalog: {
    logo: word.optional().describe('An image for the header and the browser tab, relative to `content/`.'),
    colors: z
      .strictObject({
        accent: colour.optional().describe('The colour of links and buttons.'),
        accentDark: colour.optional().describe('The same in the dark theme. The default is a lighter `accent`.'),
      })
      .optional()
      .describe('The colours of the site.'),
    navigation: z
      .array(
        z.strictObject({
          label: text.describe('The words of the link.'),
          url: link.describe('A full address, or a path from the home page.'),
        }),
      )
      .optional()
      .describe('More links for the header.'),
    footer: text.optional().describe('Text at the foot of every page, in Markdown.'),
    css: listOf(word).optional().describe('Style sheets that every page loads after ours, relative to `content/`.'),
    components: z
      .record(word, word)
      .optional()
      .describe('Your own `.astro` file, relative to `content/`, for each component that you replace.'),
  },
  dataset: {},
  version: {},
  distribution: {},
} satisfies KeyGroup;
