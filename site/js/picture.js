// Hands a picture to the visitor as a PNG: through the share sheet where a phone has one, and otherwise as a download.
import { download } from "./download.js";
import { dropsDownloads, explainDownload } from "./web_view.js";

/** @param {string} name @param {Uint8Array} rgba @param {number} width */
export function sharePicture(name, rgba, width) {
  const image = new ImageData(new Uint8ClampedArray(rgba), width);
  const canvas = Object.assign(document.createElement("canvas"), { width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  // Not toBlob: Safari opens the sheet only within the press itself.
  const address = canvas.toDataURL("image/png");
  if (dropsDownloads) return explainDownload(name, address);
  const png = Uint8Array.from(atob(address.split(",")[1]), (byte) => byte.charCodeAt(0));
  const save = () => download(name, "image/png", png);
  const files = [new File([png], name, { type: "image/png" })];
  if (!matchMedia("(pointer: coarse)").matches || !navigator.canShare?.({ files })) return save();
  navigator.share({ files }).catch((error) => error.name === "AbortError" || save());
}
