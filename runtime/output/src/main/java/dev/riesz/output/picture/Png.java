package dev.riesz.output.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes with a palette, which suits a figure's few colours and halves the file. */
final class Png {
  private static final int PALETTE_SIZE = 256;

  /** A colour of the image, and the palette entry that stands for it so far. */
  private static final class Shade {
    final int rgb;
    int pixels;
    int entry;
    int distance = Integer.MAX_VALUE;

    Shade(int rgb) {
      this.rgb = rgb;
    }

    double need() {
      return distance * Math.sqrt(pixels);
    }
  }

  private Png() {}

  /** Takes an image of {@link BufferedImage#TYPE_INT_RGB}. */
  static byte[] encode(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Map<Integer, Shade> shades = new HashMap<>();
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      shades.computeIfAbsent(pixels[start], Shade::new).pixels += end - start;
    }
    int[] palette = choosePalette(shades.values().toArray(Shade[]::new));
    BufferedImage indexed =
        new BufferedImage(
            image.getWidth(),
            image.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, PALETTE_SIZE, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
    byte[] entries = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      Arrays.fill(
          entries, start, end, (byte) Objects.requireNonNull(shades.get(pixels[start])).entry);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(indexed, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Each entry goes to the colour that is worst served so far, weighted by how common it is. */
  private static int[] choosePalette(Shade[] shades) {
    int[] palette = new int[PALETTE_SIZE];
    int next = 0xffffff;
    for (int entry = 0; entry < PALETTE_SIZE; entry++) {
      palette[entry] = next;
      double greatestNeed = 0;
      for (Shade shade : shades) {
        int distance = squaredDistance(shade.rgb, palette[entry]);
        if (distance < shade.distance) {
          shade.distance = distance;
          shade.entry = entry;
        }
        if (shade.need() > greatestNeed) {
          greatestNeed = shade.need();
          next = shade.rgb;
        }
      }
    }
    return palette;
  }

  private static int squaredDistance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = ((one >> shift) & 0xff) - ((other >> shift) & 0xff);
      sum += difference * difference;
    }
    return sum;
  }

  private static int endOfRun(int[] pixels, int start) {
    int end = start + 1;
    while (end < pixels.length && pixels[end] == pixels[start]) {
      end++;
    }
    return end;
  }
}
