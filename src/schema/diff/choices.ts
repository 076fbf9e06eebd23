import { message, separated, type Words } from '../../model/message.ts';
import type { SchemaChange } from '../../model/schema-diff.ts';
import type { Shape } from '../../model/shape.ts';
import { NARROWER, type Pair, READERS_ONLY, type Weight, WIDER, WRITERS_ONLY } from './comparison.ts';
import { namesOf, propertyOf } from './properties.ts';
import type { Part, Side, View } from './side.ts';
import { codesOf, jsonOverlaps, typesOf } from './types.ts';
import { oneOf, quoted } from './wording.ts';

/** One way to satisfy a choice. */
interface Form {
  /** With all that applies beside the choice. */
  view: View;
  /** The branch by itself. */
  branch: View;
  title?: string;
}

/** A branch that takes in more may now overlap another, which `oneOf` refuses. */
const MAY_OVERLAP: Weight = { readers: 'drop', writers: 'doubt' };

/** Where either side has an `anyOf`, a `oneOf` or a union left, compares it form by form. False if neither has. */
export function compareChoices(pair: Pair): boolean {
  const { old, next, comparison } = pair;
  const [choice, nextChoice] = [openChoice(old), openChoice(next)];
  if (!choice && !nextChoice) return false;
  const [forms, nextForms] = [formsOf(comparison.old, old, choice), formsOf(comparison.next, next, nextChoice)];
  const spot = nextChoice?.part.spot ?? next.spot;
  const probe = (a: Form, b: Form): SchemaChange[] => comparison.probe(a.view, b.view);
  const meet = (a: Form, b: Form): boolean => !disjoint(comparison.old, a.branch, comparison.next, b.branch);
  const cover = new Map(
    forms.map((form, index) => [
      form,
      closest(nextForms, index, (other) => meet(form, other) && probe(form, other), 'breaksWriters'),
    ]),
  );
  const origin = new Map(
    nextForms.map((form, index) => [
      form,
      closest(forms, index, (other) => meet(other, form) && probe(other, form), 'breaksReaders'),
    ]),
  );
  const overlaps =
    nextChoice?.exclusive &&
    nextForms.some((a, index) =>
      nextForms.slice(0, index).some((b) => !disjoint(comparison.next, a.view, comparison.next, b.view)),
    );
  // What the forms that match have changed in common says nothing of the others.
  const common = new Set(
    [...cover].flatMap(([form, match]) =>
      match && origin.get(match) === form ? probe(form, match).map(({ sentence }) => sentence) : [],
    ),
  );
  const breaks = (a: Form, b: Form, verdict: 'breaksReaders' | 'breaksWriters'): boolean =>
    probe(a, b).some((change) => change[verdict] && !common.has(change.sentence));
  let unchanged = choice?.exclusive && forms.length === nextForms.length;

  for (const [form, match] of cover) {
    if (match && origin.get(match) === form) {
      pair.link(form.view, match.view);
      if (overlaps && choice?.exclusive) pair.link(form.branch, match.branch, MAY_OVERLAP);
      continue;
    }
    unchanged = false;
    if (match && !breaks(form, match, 'breaksWriters')) pair.link(form.view, match.view, WRITERS_ONLY);
    else
      pair.report(
        'form-removed',
        spot,
        message('change.formRemoved', { form: inWords(comparison.old, form) }),
        NARROWER,
      );
  }
  for (const [form, match] of origin) {
    if (match && cover.get(match) === form) continue;
    if (match && !breaks(match, form, 'breaksReaders')) pair.link(match.view, form.view, READERS_ONLY);
    else pair.report('form-added', spot, message('change.formAdded', { form: inWords(comparison.next, form) }), WIDER);
  }
  if (overlaps && !unchanged)
    pair.report('forms-overlap', spot, message('change.formsOverlap'), {
      readers: false,
      writers: null,
    });
  return true;
}

interface Choice {
  part: Part;
  shapes: Shape[];
  exclusive: boolean;
}

function openChoice({ parts, settled }: View): Choice | undefined {
  for (const part of parts) {
    const { combinations = [], value } = part.shape;
    const choices = [
      ...combinations.filter(({ mode }) => mode === 'oneOf' || mode === 'anyOf'),
      ...(value?.union ? [{ mode: 'anyOf', shapes: value.union }] : []),
    ];
    const open = choices.find(({ shapes }) => !settled.includes(shapes));
    if (open) return { part, shapes: open.shapes, exclusive: open.mode === 'oneOf' };
  }
  return undefined;
}

/** Without a choice, each of several JSON types is a form. */
function formsOf(side: Side, view: View, choice: Choice | undefined): Form[] {
  if (!choice) {
    const types = side.family === 'json' ? (typesOf(view, 'json') ?? []) : [];
    return (types.length > 1 ? types.map((only) => ({ ...view, only })) : [view]).map((each) => ({
      view: each,
      branch: each,
    }));
  }
  const { spot } = choice.part;
  return choice.shapes.map((shape) => ({
    view: side.branch(view, { shape, spot }, choice.shapes),
    branch: side.view([{ shape, spot }], spot),
    title: shape.title ?? side.component(shape.ref)?.name,
  }));
}

/** The form that differs least, first by what `verdict` says. The one at the same position wins a tie. */
function closest(
  forms: Form[],
  position: number,
  changesTo: (form: Form) => SchemaChange[] | false,
  verdict: 'breaksReaders' | 'breaksWriters',
): Form | undefined {
  let best: { form: Form; cost: number } | undefined;
  for (const form of new Set([...forms.slice(position, position + 1), ...forms])) {
    const changes = changesTo(form);
    if (!changes) continue;
    const cost = changes.reduce((sum, change) => sum + (change[verdict] === false ? 1 : 1000), 0);
    if (cost === 0) return form;
    if (!best || cost < best.cost) best = { form, cost };
  }
  return best?.form;
}

/** Whether no JSON value can fit both: by their types, their codes, or a property that one requires. */
function disjoint(side: Side, view: View, otherSide: Side, other: View, nested = false): boolean {
  if (side.family !== 'json') return false;
  const [types, otherTypes] = [typesOf(view, 'json'), typesOf(other, 'json')];
  if (!jsonOverlaps(types, otherTypes)) return true;
  const [codes, otherCodes] = [codesOf(view), codesOf(other)];
  if (codes && otherCodes)
    return codes.keys().every((key) => !otherCodes.has(key) && !key.startsWith('{') && !key.startsWith('['));
  if (nested || ![types, otherTypes].some((list) => list?.join() === 'object')) return false;
  return namesOf(view)
    .union(namesOf(other))
    .values()
    .some((name) => {
      const [a, b] = [propertyOf(view, name), propertyOf(other, name)];
      if (!a.required && !b.required) return false;
      return (
        a.refused ||
        b.refused ||
        disjoint(side, side.view(a.parts, view.spot), otherSide, otherSide.view(b.parts, other.spot), true)
      );
    });
}

function inWords(side: Side, { view, branch, title }: Form): Words {
  const codes = codesOf(branch);
  const names = [...namesOf(branch)];
  if (title) return `"${title}"`;
  if (codes) return oneOf(codes);
  if (names.length > 0) return message('change.form.object', { names: quoted(names) });
  const types = typesOf(view, side.family);
  if (!types) return message('change.form.other');
  const isLimited = branch.parts.some(({ shape }) => shape.value?.facets ?? shape.value?.format);
  return message(isLimited ? 'change.form.limitedType' : 'change.form.type', { types: separated(types, 'or') });
}
