import { nearest } from '../../input/spelling.ts';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../../input/xsd.ts';
import { excerpt } from '../../markup/excerpt.ts';
import { showNamespaces } from './escape.ts';
import type { FoundElement } from './locate.ts';

const LONGEST_MESSAGE = 400;

/** Messages about an element that should not be where it is: it is its parent's rule that is broken. */
const MISPLACED = /This element is not expected|Invalid content was found starting with|^No declaration for element/;

/** Messages about an element that the schema has no declaration for. */
export const UNDECLARED =
  /No matching global (element )?declaration|Cannot find the declaration|no declaration can be found/;

const FIXES: [RegExp, string][] = [
  [UNDECLARED, 'Check the name and the namespace (xmlns) of the element, and that this is the right schema.'],
  [
    /of the xsi:type attribute|to a type definition/,
    'Correct the xsi:type, or import the schema that defines that type.',
  ],
  [/is required but missing|must appear on|does not carry attribute/, 'Add the attribute.'],
  [/attribute.* is not allowed|No declaration for attribute/i, 'Correct the name of the attribute, or take it out.'],
  [/Missing child element|is not complete/, 'Add the element that is expected.'],
  [MISPLACED, 'Add what is expected before this element, move it to its place, or take it out.'],
  [
    /content does not follow|not declared in .* list of possible/,
    'Give the element the children that the DTD lists, in that order.',
  ],
  [/enumeration|among the enumerated/, 'Use one of the listed values, in the same case.'],
  [/Duplicate|already defined|multiple occurrences of ID/i, 'Give each a value of its own.'],
  [
    /No match found for key|not found for identity|unknown ID|no ID\/IDREF binding/,
    'Refer to a value that the file defines, or add what it refers to.',
  ],
  [/'(xs:)?date'/, 'Write a date as 2024-06-30.'],
  [/'(xs:)?dateTime'/, 'Write a date and time as 2024-06-30T12:00:00Z.'],
  [/'(xs:)?boolean'/, 'Write true or false.'],
  [/'(xs:)?(decimal|double|float)'/, 'Write a number with a point for decimals, and no unit or thousands separator.'],
  [/not a valid value|facet|fixed/i, 'Change the value to one that the type allows.'],
  [
    /[Cc]haracter content|cannot have character|declared EMPTY/,
    'Take out the text, or put it in an element that may hold it.',
  ],
];

/** An attribute keeps its namespace: having one is unusual, and often the fault. */
function withoutNamespace(message: string, namespace: string): string {
  return message.replace(/(?<!ttribute ')\{([^{}]*)\}/g, (whole, name) => (name === namespace ? '' : whole));
}

export function isMisplaced(message: string): boolean {
  return MISPLACED.test(message);
}

/** An engine's message without the clutter of namespaces, unless they are the trouble, and the way to put it right. */
export function explain(
  raw: string,
  spot: FoundElement | undefined,
  isDeclared: boolean,
): { message: string; fix: string } {
  const full = showNamespaces(raw)
    .replaceAll(`{${XML_NAMESPACE}}`, 'xml:')
    .replaceAll(`{${XSI_NAMESPACE}}`, 'xsi:')
    .replace(/'\{([^'{}]*)\}'/g, "'$1'")
    .replace(/"([^"\s]+)":(?=\w)/g, '{$1}')
    .replace(/\[facet '\w+'\] /, '')
    .replace(/\s+/g, ' ');
  const expected = /Expected is (?:one of )?\( (.*) \)|One of '(.*)' is expected/.exec(full);
  const names = (expected?.[1] ?? expected?.[2] ?? '').split(', ').map((name) => name.replace(/\{.*\}/, ''));
  const meant = spot && !isDeclared && isMisplaced(full) ? nearest(spot.name, names.filter(Boolean)) : undefined;
  const isNamespaceFault = UNDECLARED.test(full) || (meant !== undefined && meant === spot?.name);
  const short = excerpt(
    isNamespaceFault || !spot?.namespace ? full : withoutNamespace(full, spot.namespace),
    LONGEST_MESSAGE,
  );
  const message = /[.…]$/.test(short) ? short : `${short}.`;
  if (meant)
    return {
      message,
      fix: isNamespaceFault
        ? 'Put the element in the namespace that is expected: check its xmlns.'
        : `If <${meant}> was meant, correct the name. Otherwise move the element to its place, or take it out.`,
    };
  return {
    message,
    fix:
      FIXES.find(([kind]) => kind.test(raw))?.[1] ??
      'Change the file to follow the schema, or name the schema that it does follow.',
  };
}
