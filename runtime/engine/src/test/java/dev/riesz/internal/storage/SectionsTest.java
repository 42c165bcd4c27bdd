package dev.riesz.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riesz.api.Settings;
import dev.riesz.api.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 5, 2_200_001})
  void smallAndMappedFilesReadBack(int length, @TempDir Path folder) throws IOException {
    double[] doubles = new Random(length).doubles(length).toArray();
    int[] ints = new Random(length).ints(length / 3).toArray();
    Settings settings =
        Settings.of(Map.of("a.b", List.of(1, 2.5, true, "é", Map.of("k", List.of()))));
    Map<String, Consumer<SectionWriter>> sections = new LinkedHashMap<>();
    sections.put("odd", out -> SettingsCodec.write(settings, out));
    sections.put(
        "numbers",
        out -> {
          out.writeDoubles(doubles);
          out.writeInts(ints);
          out.writeFloats(new float[] {1.5f});
        });
    ModelFileWriter.write(folder.resolve("m"), sections, Work.SERIAL);

    ModelFile file = ModelFile.open(folder.resolve("m"));
    // An open model no longer depends on its file, which is overwritten here in place.
    Files.write(folder.resolve("m"), new byte[100]);
    SectionReader in = file.section("numbers");
    assertThat(Arrays.mismatch(in.readDoubles(), doubles)).isEqualTo(-1);
    assertThat(Arrays.mismatch(in.readInts(), ints)).isEqualTo(-1);
    assertThat(in.readFloats()).containsExactly(1.5f);
    assertThatThrownBy(in::readInt).hasMessageContaining("corrupt");
    assertThat(SettingsCodec.read(file.section("odd"))).isEqualTo(settings);
  }

  @Test
  void aLengthBeyondTheSectionAllocatesNothing(@TempDir Path folder) {
    ModelFileWriter.write(
        folder.resolve("m"), Map.of("s", out -> out.writeInt(Integer.MAX_VALUE)), Work.SERIAL);
    assertThatThrownBy(ModelFile.open(folder.resolve("m")).section("s")::readDoubles)
        .hasMessageContaining("a length is out of range");
  }
}
