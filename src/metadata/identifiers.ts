/** The bare DOI in `10.1234/abc`, `doi:10.1234/abc` or a resolver's address. */
export function bareDoi(identifier: string | undefined): string | undefined {
  return /^(?:doi:\s*|https?:\/\/(?:dx\.)?doi\.org\/)?(10\.\d{4,9}(?:\.\d+)*\/\S+)$/i.exec(identifier ?? '')?.[1];
}

/** The bare handle in `hdl:20.500/abc` or a resolver's address. */
export function bareHandle(identifier: string | undefined): string | undefined {
  return /^(?:hdl:|https?:\/\/hdl\.handle\.net\/)(\d[\w.]*\/\S+)$/i.exec(identifier ?? '')?.[1];
}
