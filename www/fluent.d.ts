// The global that fluent.js leaves when it runs as a plain script.
declare const FluentBundle: typeof import("@fluent/bundle");
