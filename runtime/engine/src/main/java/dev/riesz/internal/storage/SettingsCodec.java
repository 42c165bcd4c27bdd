package dev.riesz.internal.storage;

import dev.riesz.api.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Settings as tagged values, so that opening a model starts no TOML parser. */
public final class SettingsCodec {
  private static final int INTEGER = 0;
  private static final int REAL = 1;
  private static final int FLAG = 2;
  private static final int TEXT = 3;
  private static final int LIST = 4;
  private static final int TABLE = 5;
  private static final int DEEPEST = 64;

  private SettingsCodec() {}

  public static void write(Settings settings, SectionWriter out) {
    writeTable(settings.asMap(), out);
  }

  public static Settings read(SectionReader in) {
    return Settings.of(readTable(in, 0));
  }

  private static void writeTable(Map<?, ?> table, SectionWriter out) {
    out.writeInt(table.size());
    table.forEach(
        (key, value) -> {
          out.writeString(key.toString());
          writeValue(value, out);
        });
  }

  private static void writeValue(Object value, SectionWriter out) {
    if (value instanceof Long number) {
      out.writeInt(INTEGER);
      out.writeLong(number);
    } else if (value instanceof Double number) {
      out.writeInt(REAL);
      out.writeDouble(number);
    } else if (value instanceof Boolean flag) {
      out.writeInt(FLAG);
      out.writeInt(flag ? 1 : 0);
    } else if (value instanceof List<?> list) {
      out.writeInt(LIST);
      out.writeInt(list.size());
      list.forEach(entry -> writeValue(entry, out));
    } else if (value instanceof Map<?, ?> table) {
      out.writeInt(TABLE);
      writeTable(table, out);
    } else {
      out.writeInt(TEXT);
      out.writeString(value.toString());
    }
  }

  private static Map<String, Object> readTable(SectionReader in, int depth) {
    Map<String, Object> table = new LinkedHashMap<>();
    for (int left = in.readCount(); left > 0; left--) {
      table.put(in.readString(), readValue(in, depth + 1));
    }
    return table;
  }

  private static Object readValue(SectionReader in, int depth) {
    int tag = in.readInt();
    in.require(tag >= INTEGER && tag <= TABLE && depth <= DEEPEST, "a setting is malformed");
    return switch (tag) {
      case INTEGER -> Long.valueOf(in.readLong());
      case REAL -> Double.valueOf(in.readDouble());
      case FLAG -> Boolean.valueOf(in.readInt() != 0);
      case TEXT -> in.readString();
      case LIST -> {
        List<Object> list = new ArrayList<>();
        for (int left = in.readCount(); left > 0; left--) {
          list.add(readValue(in, depth + 1));
        }
        yield list;
      }
      default -> readTable(in, depth);
    };
  }
}
