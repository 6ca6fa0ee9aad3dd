/** A folder, file or glob, relative to the project's root; or a test of the absolute path. */
export type Pattern = string | RegExp;

export interface Options {
  /** The files whose JSX is native. Default: all. */
  include?: Pattern | readonly Pattern[] | undefined;
  /** The files to leave to the bundler, even if `include` names them. */
  exclude?: Pattern | readonly Pattern[] | undefined;
  /** Makes elements that React takes as they are, with no call of `toReact`. */
  react?: boolean | undefined;
}
