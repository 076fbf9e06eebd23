/** A file that the build made from the publisher's. */
export interface DerivedFile {
  name: string;
  /** Where it is on this machine, until its dataset is written. Never written into the site. */
  location: string;
  mediaType: string;
  size: number;
}
