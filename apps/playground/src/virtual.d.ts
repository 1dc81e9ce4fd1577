declare module '@hushql/example/virtual/policy' {
  const policy: string;
  export default policy;
}

declare module '@hushql/example/virtual/files' {
  /** CSV text by file name. */
  const files: Readonly<Record<string, string>>;
  export default files;
}
