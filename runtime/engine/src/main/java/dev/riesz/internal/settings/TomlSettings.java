package dev.riesz.internal.settings;

import dev.riesz.api.BadInputException;
import dev.riesz.api.Settings;
import dev.riesz.api.io.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads settings from TOML: a case file, or one assignment. */
public final class TomlSettings {
  private static final int MOST_BYTES = 4 << 20;
  private static final int DEEPEST = 32;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("=\\s*[-+]?\\d+,\\d");
  private static final Pattern OTHER_LINE = Pattern.compile("(?<=at line )\\d{1,9}(?=, column)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private TomlSettings() {}

  /** The settings of a case file in any usual encoding. */
  public static Settings read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("%s is a folder. Name the case file in it.".formatted(file));
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      String text =
          bytes.length > MOST_BYTES
              ? ""
              : Text.read(new ByteArrayInputStream(bytes), file.toString());
      if (Math.max(bytes.length, text.length()) > MOST_BYTES) {
        throw new BadInputException(
            "%s is over 4 MB, the limit for a case file. Name a .toml case file or a .riesz model."
                .formatted(file));
      }
      return parse(text, file.toString());
    } catch (NoSuchFileException e) {
      throw new BadInputException(
          "The case file %s does not exist. Check the path.".formatted(file), e);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read %s (%s). Check its permissions.".formatted(file, e), e);
    }
  }

  /** The settings in a case file's text. */
  public static Settings parse(String text, String name) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
    BareToml bare = BareToml.of(plain);
    TomlParseResult result = tryParse(bare.text(), name);
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      int line = bare.originalLine(error.position().line());
      String message =
          OTHER_LINE
              .matcher(String.valueOf(error.getMessage()))
              .replaceAll(
                  found -> String.valueOf(bare.originalLine(Integer.parseInt(found.group()))));
      String source = plain.lines().skip(line - 1L).findFirst().orElse("");
      throw new BadInputException(
          "%s, line %s, column %s: %s. %s"
              .formatted(
                  name, line, error.position().column(), printable(message), remedy(source)));
    }
    return SettingKeys.flattened(Settings.of(table(result, 0)));
  }

  /** Reads {@code key=value}. A value that is not TOML, and does not try to be, is a string. */
  public static Settings assignment(String text) {
    int equals = text.indexOf('=');
    String key = text.substring(0, Math.max(0, equals)).strip();
    if (key.isEmpty()) {
      throw new BadInputException(
          "'%s' is not an assignment. Write key=value, as in solver.tolerance=1e-8."
              .formatted(text));
    }
    return SettingKeys.flattened(
        Settings.none().with(key, value(key, text.substring(equals + 1).strip())));
  }

  private static Object value(String key, String text) {
    if (text.matches("[-+]?\\d{1,18}")) {
      return Long.parseLong(text);
    } else if (NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text);
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Boolean.parseBoolean(text);
    } else if (text.matches("(?!inf$|nan$)[A-Za-z][\\w.-]*")) {
      return text;
    }
    // Shells strip the quotes from ["halving","uniform"].
    String requoted = text.replaceAll("(?<=[\\[,])\\s*([A-Za-z][\\w-]*)\\s*(?=[,\\]])", "\"$1\"");
    for (String attempt : List.of(text, requoted)) {
      TomlParseResult result = tryParse(BareToml.of("value = " + attempt).text(), key);
      if (!result.hasErrors() && result.size() == 1) {
        return Objects.requireNonNull(table(result, 0).get("value"));
      }
    }
    if (text.matches("(?s)[\\[{\"'].*")) {
      throw new BadInputException(
          "The value of %s is not valid TOML: %s. Close every bracket and quote, and quote any text in a list."
              .formatted(key, printable(text)));
    }
    return text;
  }

  /** The parser recurses, and on some damaged text it throws instead of reporting. */
  private static TomlParseResult tryParse(String text, String name) {
    try {
      return Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new BadInputException(
          "%s is nested too deeply. Use at most %s levels.".formatted(name, DEEPEST));
    } catch (RuntimeException | AssertionError e) {
      throw new BadInputException(
          "%s is not valid TOML. Check its quotes, escapes and brackets.".formatted(name), e);
    }
  }

  private static String remedy(String line) {
    if (DECIMAL_COMMA.matcher(line).find()) {
      return "Write numbers with a decimal point, not a comma.";
    } else if (line.matches(".*[\u201c\u201d\u2018\u2019].*")) {
      return "Use straight quotes.";
    } else if (line.contains("\\")) {
      return line.chars().allMatch(c -> c < 128)
          ? "Write paths with / or in single quotes."
          : "Save the file as UTF-8, and write paths with / or in single quotes.";
    } else if (line.contains(";")) {
      return "Separate the entries of a list by commas, not semicolons.";
    } else if (!line.contains("=") && !line.contains("[") && !line.isBlank()) {
      return "Start a title or a comment with #.";
    }
    return "A case file is TOML: one key = value on a line, with text in quotes.";
  }

  private static String printable(String text) {
    String shown = text.replaceAll("\\p{Cntrl}", " ");
    return shown.length() > 160 ? shown.substring(0, 160) + "..." : shown;
  }

  private static Map<String, Object> table(TomlTable table, int depth) {
    Map<String, Object> values = new LinkedHashMap<>();
    table
        .entrySet()
        .forEach(entry -> values.put(entry.getKey(), plain(entry.getValue(), depth + 1)));
    return values;
  }

  private static Object plain(Object value, int depth) {
    if (depth > DEEPEST) {
      throw new BadInputException(
          "A setting is nested too deeply. Use at most %s levels.".formatted(DEEPEST));
    } else if (value instanceof TomlTable table) {
      return table(table, depth);
    } else if (value instanceof TomlArray array) {
      return array.toList().stream().map(entry -> plain(entry, depth + 1)).toList();
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }
}
