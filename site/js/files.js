// Files that the visitor picks or drops, read as text a piece at a time.
import { NotTextError, textPieces } from "./decode.js";

// FileChunk::Kind in ui/data/host.h.
const [MORE, LAST, UNREADABLE, NOT_TEXT] = [0, 1, 2, 3];

/** @param {string} accept @param {boolean} several @param {(files: File[]) => void} take */
export function pickFiles(accept, several, take) {
  // Safari forgets an input that is not in the document before it reports.
  document.getElementById("kijun-picker")?.remove();
  const input = document.createElement("input");
  Object.assign(input, { id: "kijun-picker", type: "file", accept, multiple: several, hidden: true });
  input.onchange = () => take([...(input.files ?? [])]);
  document.body.append(input);
  input.click();
}

/** A dropped file never replaces the page. @param {((files: File[]) => void) | null} take @param {AbortSignal} signal */
export function watchDrops(take, signal) {
  /** @param {DragEvent} event */
  const onDrag = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") take?.([...event.dataTransfer.files]);
    else event.dataTransfer.dropEffect = take ? "copy" : "none";
  };
  addEventListener("dragover", onDrag, { signal });
  addEventListener("drop", onDrag, { signal });
}

/**
 * @param {File} file
 * @param {(kind: number, bytesRead: number, text?: string) => unknown} take falsy to stop
 */
export async function readFile(file, take) {
  try {
    for (const { text, end } of textPieces(new Uint8Array(await file.arrayBuffer()))) {
      if (!take(end === file.size ? LAST : MORE, end, text)) return;
      await file.slice(0, 1).arrayBuffer(); // lets a frame in; a timer would be slowed in a hidden tab
    }
  } catch (error) {
    take(error instanceof NotTextError ? NOT_TEXT : UNREADABLE, 0);
  }
}
