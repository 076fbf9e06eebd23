import { withAnchor } from '../../../addresses/root.ts';
import { EU_FILE_TYPES } from '../../../formats/file-types.ts';
import type { Distribution } from '../../../model/dataset.ts';
import type { DataService, Resource } from '../../../model/metadata.ts';
import { EU_AUTHORITY, expand, IANA_MEDIA_TYPES } from '../../../model/namespaces.ts';
import type { ExportContext } from '../../context.ts';
import { downloadUrl, schemaUrl, type Subject } from '../facts.ts';
import { link, literal, literals, resource } from './statements.ts';
import { license } from './values.ts';

export function distribution(subject: Omit<Subject, 'pinned'>, stated: Distribution, context: ExportContext): Resource {
  const { dataset, version } = subject;
  const { addresses } = context;
  const { file, format, mediaType } = stated;
  const download = downloadUrl(subject, stated, addresses);
  const fileType = EU_FILE_TYPES.get(format?.toUpperCase() ?? '');
  const sha256 = file?.sha256 ?? stated.sha256;
  return resource(
    'dcat:Distribution',
    stated.iri ?? addresses.absolute(withAnchor(addresses.version(dataset.id, version.slug), `file-${stated.id}`)),
    {
      'dct:title': literals(stated.title),
      'dct:description': literals(stated.description),
      'dcat:accessURL': link(stated.accessUrl ?? download),
      'dcat:downloadURL': link(download),
      'dcat:mediaType': link(mediaType && IANA_MEDIA_TYPES + mediaType.replace(/ ?;.*/s, ''), 'dct:MediaType'),
      'dct:format': fileType
        ? link(`${EU_AUTHORITY}file-type/${fileType}`, 'dct:MediaTypeOrExtent')
        : format === undefined
          ? undefined
          : resource('dct:MediaTypeOrExtent', undefined, { 'rdfs:label': literal(format) }),
      'dcat:byteSize': literal((file?.size ?? stated.byteSize)?.toString(), 'xsd:nonNegativeInteger'),
      'spdx:checksum': sha256 === undefined ? undefined : checksum(sha256),
      'dct:license': license(stated.license ?? version.license ?? dataset.license, context),
      'dct:conformsTo': link(schemaUrl(stated, addresses), 'dct:Standard'),
    },
    stated.more,
  );
}

function checksum(sha256: string): Resource {
  return resource('spdx:Checksum', undefined, {
    'spdx:algorithm': link(expand('spdx:checksumAlgorithm_sha256'), 'spdx:ChecksumAlgorithm'),
    'spdx:checksumValue': literal(sha256, 'xsd:hexBinary'),
  });
}

export function service(stated: DataService, iri: string, datasetIri: string): Resource {
  return resource(
    'dcat:DataService',
    iri,
    {
      'dct:title': literals(stated.title),
      'dct:description': literals(stated.description),
      'dcat:endpointURL': link(stated.endpointUrl),
      'dcat:endpointDescription': link(stated.endpointDescription),
      'dct:accrualPeriodicity': link(stated.realTime ? `${EU_AUTHORITY}frequency/CONT` : undefined, 'dct:Frequency'),
      'dcat:servesDataset': { iri: datasetIri },
    },
    stated.more,
  );
}
