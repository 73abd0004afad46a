// The type of "#pdfjs-inline", which pdfjs_inline.mjs makes at build time.
declare const inline: { worker: string; cmaps: Record<string, string> };
export default inline;
