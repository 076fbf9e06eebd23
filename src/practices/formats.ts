export { formatKind, hasFields, isRdf } from '../formats/kinds.ts';
