/**
 * For each tile of two pictures, how many pixels of one have no like pixel within `reach` in the other.
 * A hairline's shift or another anti-aliasing counts for nothing, and a missing word for hundreds.
 */
export const unmatchedPixels = (page, pictures, { width, height, reach = 1 }) =>
  page.evaluate(
    async ({ sources, width, height, reach }) => {
      const images = await Promise.all(
        sources.map(async (source) => {
          const image = Object.assign(new Image(), { src: `data:image/png;base64,${source}` });
          await image.decode();
          return image;
        }),
      );
      const [across, down] = [images[0].width, Math.min(images[0].height, images[1].height)];
      const [a, b] = images.map((image) => {
        const context = new OffscreenCanvas(across, down).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, across, down).data;
      });
      // Like means between the darkest and the lightest of the neighbours, in each channel.
      const isMatched = (own, other, x, y) => {
        for (let channel = 0; channel < 3; channel++) {
          const value = own[4 * (y * across + x) + channel];
          if (Math.abs(value - other[4 * (y * across + x) + channel]) <= 40) continue;
          let [low, high] = [255, 0];
          for (let row = Math.max(0, y - reach); row <= Math.min(down - 1, y + reach); row++)
            for (let column = Math.max(0, x - reach); column <= Math.min(across - 1, x + reach); column++) {
              const near = other[4 * (row * across + column) + channel];
              [low, high] = [Math.min(low, near), Math.max(high, near)];
            }
          if (value < low - 56 || value > high + 56) return false;
        }
        return true;
      };
      const columns = Math.ceil(across / width);
      const counts = Array(columns * Math.ceil(down / height)).fill(0);
      for (let y = 0; y < down; y++)
        for (let x = 0; x < across; x++)
          if (!isMatched(a, b, x, y) || !isMatched(b, a, x, y))
            counts[Math.floor(y / height) * columns + Math.floor(x / width)]++;
      return counts;
    },
    { sources: pictures.map((picture) => picture.toString("base64")), width, height, reach },
  );
