// Saves bytes as a file of the visitor's.

/** @param {string} name @param {string} type @param {Uint8Array | string} bytes */
export function download(name, type, bytes) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([/** @type {BlobPart} */ (bytes)], { type }));
  link.download = name;
  link.click();
  // Safari reads the address only after the visitor has confirmed.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
