import type { License, LicenseTerm } from '../../model/metadata.ts';

export interface OpenLicense extends License {
  /** Other names and addresses that it goes by. */
  aliases: string[];
}

function terms(requires: LicenseTerm[], forbids: LicenseTerm[] = []): License['terms'] {
  const freedoms: LicenseTerm[] = ['share', 'adapt', 'commercial-use'];
  return { permits: freedoms.filter((term) => !forbids.includes(term)), requires, forbids };
}

const CC_ELEMENTS = { by: 'Attribution', nc: 'NonCommercial', nd: 'NoDerivatives', sa: 'ShareAlike' };

const CREATIVE_COMMONS = ['by', 'by-sa', 'by-nd', 'by-nc', 'by-nc-sa', 'by-nc-nd'].flatMap((kind) =>
  ['2.0', '2.5', '3.0', '4.0'].map((version): OpenLicense => {
    const elements = kind.split('-') as (keyof typeof CC_ELEMENTS)[];
    const name = `Creative Commons ${elements.map((element) => CC_ELEMENTS[element]).join('-')} ${version}`;
    const when = (applies: boolean, term: LicenseTerm): LicenseTerm[] => (applies ? [term] : []);
    return {
      id: `CC-${kind.toUpperCase()}-${version}`,
      name,
      url: `https://creativecommons.org/licenses/${kind}/${version}/`,
      terms: terms(
        [
          'attribution',
          ...when(!elements.includes('nd'), 'state-changes'),
          ...when(elements.includes('sa'), 'share-alike'),
        ],
        [...when(elements.includes('nc'), 'commercial-use'), ...when(elements.includes('nd'), 'adapt')],
      ),
      aliases: [`${name} International`],
    };
  }),
);

/** The licences that data is commonly published under, with a summary of their terms. */
export const OPEN_LICENSES: OpenLicense[] = [
  ...CREATIVE_COMMONS,
  {
    id: 'CC0-1.0',
    name: 'Creative Commons Zero 1.0',
    url: 'https://creativecommons.org/publicdomain/zero/1.0/',
    terms: terms([]),
    aliases: ['CC0', 'cc-zero', 'Creative Commons CC Zero', 'Creative Commons Zero'],
  },
  {
    id: 'CC-PDM-1.0',
    name: 'Public Domain Mark 1.0',
    url: 'https://creativecommons.org/publicdomain/mark/1.0/',
    terms: terms([]),
    aliases: ['creativecommons.org/publicdomain/mark/1.0/other-pd'],
  },
  {
    id: 'PDDL-1.0',
    name: 'Open Data Commons Public Domain Dedication and License 1.0',
    url: 'https://opendatacommons.org/licenses/pddl/1-0/',
    terms: terms([]),
    aliases: ['PDDL', 'ODC-PDDL', 'ODC-PDDL-1.0', 'opendatacommons.org/licenses/pddl'],
  },
  {
    id: 'ODC-By-1.0',
    name: 'Open Data Commons Attribution License 1.0',
    url: 'https://opendatacommons.org/licenses/by/1-0/',
    terms: terms(['attribution', 'keep-notice']),
    aliases: ['ODC-By', 'opendatacommons.org/licenses/by'],
  },
  {
    id: 'ODbL-1.0',
    name: 'Open Data Commons Open Database License 1.0',
    url: 'https://opendatacommons.org/licenses/odbl/1-0/',
    terms: terms(['attribution', 'share-alike', 'keep-open']),
    aliases: ['ODbL', 'ODC-ODbL', 'ODC-ODbL-1.0', 'Open Database License (ODbL)', 'opendatacommons.org/licenses/odbl'],
  },
  {
    id: 'OGL-UK-3.0',
    name: 'Open Government Licence 3.0',
    url: 'https://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/',
    terms: terms(['attribution']),
    aliases: [],
  },
  {
    id: 'OGL-Canada-2.0',
    name: 'Open Government Licence – Canada 2.0',
    url: 'https://open.canada.ca/en/open-government-licence-canada',
    terms: terms(['attribution']),
    aliases: [],
  },
  {
    id: 'etalab-2.0',
    name: 'Licence Ouverte 2.0',
    url: 'https://www.etalab.gouv.fr/licence-ouverte-open-licence/',
    terms: terms(['attribution']),
    aliases: [],
  },
  {
    id: 'DL-DE-BY-2.0',
    name: 'Datenlizenz Deutschland – Namensnennung 2.0',
    url: 'https://www.govdata.de/dl-de/by-2-0',
    terms: terms(['attribution', 'state-changes']),
    aliases: ['dl-by-de/2.0'],
  },
  {
    id: 'DL-DE-ZERO-2.0',
    name: 'Datenlizenz Deutschland – Zero 2.0',
    url: 'https://www.govdata.de/dl-de/zero-2-0',
    terms: terms([]),
    aliases: ['dl-zero-de/2.0'],
  },
  {
    id: 'CDLA-Permissive-2.0',
    name: 'Community Data License Agreement Permissive 2.0',
    url: 'https://cdla.dev/permissive-2-0',
    terms: terms(['keep-notice']),
    aliases: [],
  },
  {
    id: 'MIT',
    name: 'MIT License',
    url: 'https://opensource.org/license/mit/',
    terms: terms(['keep-notice']),
    aliases: [],
  },
  {
    id: 'Apache-2.0',
    name: 'Apache License 2.0',
    url: 'https://www.apache.org/licenses/LICENSE-2.0',
    terms: terms(['keep-notice', 'state-changes']),
    aliases: [],
  },
  { name: 'U.S. Government Work', url: 'https://www.usa.gov/government-works', aliases: [] },
  { name: 'U.S. Public Domain', url: 'https://www.usa.gov/publicdomain/label/1.0/', aliases: [] },
];
