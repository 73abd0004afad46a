// The detectors of encoding-japanese, which the package's own types leave out.
export function isSJIS(bytes: Uint8Array): boolean;
export function isUTF8(bytes: Uint8Array): boolean;
export function isUTF16BE(bytes: Uint8Array): boolean;
export function isUTF16LE(bytes: Uint8Array): boolean;
