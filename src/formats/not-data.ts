const TOOL_SETTINGS =
  /(^|\/)((package(-lock)?|npm-shrinkwrap|composer|deno|bower|biome|renovate|vercel|turbo|lerna|[jt]sconfig(\.[\w-]+)?)\.json|(pom|phpunit)\.xml|(requirements[\w-]*|robots|CMakeLists)\.txt)$/;

const PAPERWORK =
  /(^|\/)(read_?me|licen[cs]e|copying|notice|authors|changelog|contributing|code_of_conduct|security)(\.[\w.-]+)?$/i;

/** The settings of a repository's tools are no data, unless they are asked for by name. */
export function isToolSettings(path: string): boolean {
  return TOOL_SETTINGS.test(path);
}

/** Nor are the texts that a repository has about itself. */
export function isPaperwork(path: string): boolean {
  return PAPERWORK.test(path);
}
