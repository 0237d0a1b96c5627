import type { Image } from '../../pages/page';

const BROWSER_FORMATS: readonly Image['format'][] = ['jpeg', 'png', 'gif', 'bmp'];
/** Few enough bytes to pass as a call's arguments. */
const CHUNK = 0x4000;

const dataUrls = new WeakMap<Image, string>();

export function browsersShow(image: Image): boolean {
  return BROWSER_FORMATS.includes(image.format);
}

export function dataUrl(image: Image): string {
  let url = dataUrls.get(image);
  if (url === undefined) {
    let binary = '';
    for (let i = 0; i < image.bytes.length; i += CHUNK)
      binary += String.fromCharCode(...image.bytes.subarray(i, i + CHUNK));
    dataUrls.set(image, (url = `data:image/${image.format};base64,${btoa(binary)}`));
  }
  return url;
}
