package dev.riesz.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static final String TEXT = "Größe €\n\nx = 1\n";

  private static String read(byte[] bytes) throws IOException {
    return Text.read(new ByteArrayInputStream(bytes), "a.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void readsEveryEncodingAndLineEnding(String encoding) throws IOException {
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
      for (String ending : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + TEXT.replace("\n", ending)).getBytes(Charset.forName(encoding));
        assertThat(read(bytes)).isEqualTo(TEXT);
        assertThat(read(Bytes.gzip(bytes))).isEqualTo(TEXT);
      }
    }
  }

  @Test
  void keepsCharactersAndLineEndingsThatStraddleBuffers() throws IOException {
    assertThat(read("é€😀\r\n".repeat(20_000).getBytes(UTF_8))).isEqualTo("é€😀\n".repeat(20_000));
    assertThat(read(new byte[0])).isEmpty();
    assertThat(read(new byte[] {'a', (byte) 0xE9})).isEqualTo("aé");
  }

  @Test
  void namesWhatIsNotText() throws IOException {
    byte[] packed = Bytes.gzip(TEXT.getBytes(UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 3)))
        .hasMessageContaining("truncated gzip");
    assertThatThrownBy(() -> read("PK\3\4...".getBytes(UTF_8))).hasMessageContaining("workbook");
    assertThatThrownBy(() -> read("one\ntwo\0three".getBytes(UTF_8)))
        .hasMessageContaining("a.txt, line 2: this is binary");
  }

  @Test
  void boundsAnEndlessLineAndAGzipBomb() throws IOException {
    assertThatThrownBy(() -> Text.open(Bytes.of("1".repeat(2_000_000)), "a.txt").readLine())
        .hasMessageContaining("more than a million characters");
    byte[] bomb = Bytes.gzip("\n".repeat(1 << 20).repeat(90).getBytes(UTF_8));
    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("more than 16 million characters");
    assertThatThrownBy(
            () ->
                Text.open(new ByteArrayInputStream(bomb), "a.txt").transferTo(Writer.nullWriter()))
        .hasMessageContaining("unpacks to more than");
  }
}
