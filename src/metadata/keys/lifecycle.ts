import { z } from 'zod';
import { safeSegment } from '../../addresses/segments.ts';
import { webUrl } from '../../markup/html.ts';
import { HOSTS, isWebAddress, type Withdrawal } from '../../model/lifecycle.ts';
import { untagged } from '../../model/text.ts';
import { date, email, type KeyGroup, listOf, text, url, word } from './values.ts';

/** An email address or a web address. */
export const channel = word
  .refine(
    (value) => (isWebAddress(value) ? url : email).safeParse(value).success,
    'an email address, or a full address that starts with https://',
  )
  .transform((value) => webUrl(value) ?? email.parse(value));

const withdrawal = z.union([
  word.transform((reason): Withdrawal => ({ reason: untagged(reason) })),
  z.strictObject({
    reason: text.describe('Why, in Markdown.'),
    date: date.optional().describe('Since when.'),
    ask: channel.optional().describe('Where to ask for the data: an email address or a web address.'),
    archive: url.optional().describe('The address of an archived copy.'),
  }),
]);

const withdrawable = {
  withdrawn: withdrawal.optional().describe('Takes the content off the site, for this reason. Page and citation stay.'),
  restricted: withdrawal
    .transform((stated): Withdrawal => ({ ...stated, restricted: true }))
    .optional()
    .describe('As `withdrawn`, for data that is given out only on request.'),
};

const until = date.optional().describe('The last day on which it works. The default is for good.');

const segment = word.refine((value) => safeSegment(value) === value, 'a name of letters, digits, ".", "_" and "-"');

const path = word.refine(
  (value) =>
    /^\/?[^/\\?#*\p{Cc}][^\\?#*\p{Cc}]*$/u.test(value) &&
    !/(^|\/)\.\.?(\/|$)|\/\/|%(2f|2e|5c|3f|23|2a|25|[01]|7f)/i.test(value),
  'a path below the site, such as /dataset/fares, without "?", "#", "*" or ".."',
);

const notice = z.strictObject({
  text: text.describe('What will change, in Markdown.'),
  date: date.describe('When the change takes effect. The banner shows until then.'),
  announced: date.describe('When it was made known: the date of the feed entry.'),
  schema: word.optional().describe('The name of the schema that will change.'),
  url: url.optional().describe('Where to read more, or the address to come.'),
});

const channels = {
  feedback: channel
    .optional()
    .describe(
      'Where "Report a problem" leads: an email address, a form or an issue tracker. The default is the contact.',
    ),
  mailingList: channel.optional().describe('Where to join an email list that announces changes.'),
  notices: listOf(notice).optional().describe('Advance notice of changes, as a banner and a feed entry.'),
};

export const lifecycleKeys = {
  catalog: {
    ...channels,
    host: z.enum(HOSTS).optional().describe('Where the site is hosted. It decides which rule files are written.'),
    schemaAliases: listOf(
      z.strictObject({ from: segment.describe('The former name.'), to: word.describe('The present name.'), until }),
    )
      .optional()
      .describe('Former names of schemas, which redirect.'),
    redirects: listOf(
      z.strictObject({
        from: path.describe('The old path, below the base path.'),
        to: word.describe('A path below the base path, or a full address.'),
        until,
      }),
    )
      .optional()
      .describe("A former site's addresses, and where each leads now."),
  },
  dataset: {
    ...withdrawable,
    ...channels,
    aliases: listOf(
      z.union([segment.transform((id) => ({ id })), z.strictObject({ id: segment.describe('A former id.'), until })]),
    )
      .optional()
      .describe('Ids that the dataset had before. Every address below them redirects.'),
    formerAddresses: listOf(
      z.union([
        path.transform((value) => ({ path: value })),
        z.strictObject({ path: path.describe('The old path, below the base path.'), until }),
      ]),
    )
      .optional()
      .describe('Its paths on a former site, which redirect.'),
  },
  version: withdrawable,
  distribution: {
    aliases: listOf(
      z.union([
        segment.transform((name) => ({ name })),
        z.strictObject({ name: segment.describe('A former name.'), until }),
      ]),
    )
      .optional()
      .describe('Names that the file had before, which redirect.'),
  },
} satisfies KeyGroup;
