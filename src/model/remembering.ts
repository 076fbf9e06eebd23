/** The same function, which works out its result for each key only once. */
export function remembering<Key, Value>(
  compute: (key: Key) => Value,
  values: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown } = new Map(),
): (key: Key) => Value {
  return (key) => {
    const kept = values.get(key);
    if (kept !== undefined || values.has(key)) return kept as Value;
    const value = compute(key);
    values.set(key, value);
    return value;
  };
}

/** For a function that outlives its keys. */
export function rememberingWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return remembering(compute, new WeakMap<Key, Value>());
}

/** For a function that is asked for one key several times in a row. It holds only its last result. */
export function rememberingLast<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let last: { key: Key; value: Value } | undefined;
  return (key) => (last?.key === key ? last : (last = { key, value: compute(key) })).value;
}
