import { type KeyGroup, word } from './values.ts';

export const changeKeys = {
  catalog: {},
  dataset: {
    gitTags: word
      .regex(/^[^*\s-][^*\s]*\*[^*\s]*$|^\*[^*\s]*$/, 'a pattern of git tags with one star, such as "v*"')
      .optional()
      .describe('A pattern of git tags, such as `v*`. Each tag is a version, named by what the star stands for.'),
  },
  version: { ref: word.optional().describe('The git tag or commit that holds the files of this version.') },
  distribution: {},
} satisfies KeyGroup;
