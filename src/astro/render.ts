import { createRenderer } from '@astrojs/runtime';
import { Slots } from '@astrojs/runtime/_internal/core/render/slots.js';
import { createComponent, renderTemplate, renderToString } from '@astrojs/runtime/server';

// Astro's runtime has a class that extends `String`. Declaring it makes V8 look up every method of every string the
// slow way, until a property is sought through such an heir. Reading XML takes three times as long meanwhile.
const heirOfString = Object.create(String.prototype) as { missing?: unknown };
const missingOf = (heir: typeof heirOfString): unknown => heir.missing;
for (let turn = 0; turn < 20; turn++) Object.assign(heirOfString, missingOf(heirOfString));

type RenderState = Parameters<typeof renderToString>[0];
type Component = Parameters<typeof renderToString>[1];

/** The page that a render is for. Components see its address as `Astro.url`. */
export class PageAddress {
  readonly #path: string;
  readonly #origin: string;
  readonly #whole?: PageAddress;
  #url?: URL;

  /** Without the site's address, the host is `localhost`, as in Astro itself. */
  constructor(path: string, origin = 'http://localhost/', whole?: PageAddress) {
    this.#path = path;
    this.#origin = origin;
    this.#whole = whole;
  }

  get url(): URL {
    return (this.#url ??= new URL(this.#whole?.url ?? this.#path, this.#origin));
  }

  /** Whether a component asked for it. What was rendered without it holds for other pages too. */
  get wasRead(): boolean {
    return this.#url !== undefined;
  }

  /** The same address, for a part of the page that is rendered by itself. Reading it counts for the whole page too. */
  forPart(): PageAddress {
    return new PageAddress(this.#path, this.#origin, this);
  }
}

/** What a component knows as `Astro`. */
class AstroGlobal {
  readonly props: unknown;
  readonly generator: string;
  readonly #address: PageAddress;
  readonly #makeSlots: () => Slots;
  #slots?: Slots;
  self = null;

  constructor(address: PageAddress, generator: string, props: unknown, makeSlots: () => Slots) {
    this.#address = address;
    this.generator = generator;
    this.props = props;
    this.#makeSlots = makeSlots;
  }

  /** Few components ask for them. */
  get slots(): Slots {
    return (this.#slots ??= this.#makeSlots());
  }

  get url(): URL {
    return this.#address.url;
  }

  get request(): Request {
    return new Request(this.url);
  }

  static addressOf(astro: object): PageAddress {
    return (astro as AstroGlobal).#address;
  }
}

/** The page that a component is being rendered for, given its `Astro`. */
export const { addressOf } = AstroGlobal;

/**
 * A state as Astro makes it, which is only ever copied. Astro's renderer makes a `Request` and a `Response` for each
 * page, which together cost as much as a small page.
 */
const blank = new Promise<{ state: RenderState; generator: string }>((resolve, reject) => {
  const probe = createComponent((state: RenderState) => {
    resolve({ state: copyOf(state), generator: state.createAstro({}, null).generator });
    return renderTemplate``;
  });
  createRenderer({ compressHTML: true }).renderToString(probe).catch(reject);
});

/** With its own of each collection that a render adds to. */
function copyOf(state: RenderState): RenderState {
  const { _metadata: metadata } = state;
  return {
    ...state,
    inlinedScripts: new Map(),
    componentMetadata: new Map(),
    links: new Set(),
    scripts: new Set(),
    styles: new Set(),
    _metadata: {
      ...metadata,
      rendererSpecificHydrationScripts: new Set(),
      renderedScripts: new Set(),
      hasDirectives: new Set(),
      propagators: new Set(),
      extraHead: [],
      extraStyleHashes: [],
      extraScriptHashes: [],
      pendingSlotEvaluations: [],
    },
  };
}

const SILENT = { warn: (): void => undefined };

/** Renders a compiled `.astro` component, with a state of its own. */
export async function renderComponent(
  component: unknown,
  props: Record<string, unknown>,
  address: PageAddress,
  isPage = false,
): Promise<string> {
  const { state: model, generator } = await blank;
  const state = copyOf(model);
  state.createAstro = (given, slots) =>
    new AstroGlobal(address, generator, given, () => new Slots(state, slots, SILENT)) as never;
  const html = await renderToString(state, component as Component, props, {}, isPage);
  return typeof html === 'string' ? html : html.text();
}
