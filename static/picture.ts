// SVG to PNG, within what a browser's canvas can hold.

/** Phones allow the least: about 16 million pixels, and sides of 16,384. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

export async function rasterise(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const [width, height] = [image.naturalWidth, image.naturalHeight];
  let scale = Math.min(2, LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));
  // A canvas that is too large stays blank without an error, so the white corner is checked, and a smaller one tried.
  for (let tries = 0; tries < 5; tries++, scale /= 2) {
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = [Math.max(1, Math.floor(width * scale)), Math.max(1, Math.floor(height * scale))];
    const context = canvas.getContext("2d");
    context?.drawImage(image, 0, 0, canvas.width, canvas.height);
    if (context?.getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data[3]) {
      const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
      if (blob) return blob;
    }
  }
  throw new Error("the picture is too large for a canvas");
}
