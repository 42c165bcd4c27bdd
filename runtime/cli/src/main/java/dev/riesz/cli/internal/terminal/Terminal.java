package dev.riesz.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Standard output for results, and standard error for warnings and the progress line. */
public final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusLength;

  /** Progress is shown only if {@code interactive}. */
  public Terminal(Writer out, Writer err, boolean interactive) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    this.interactive = interactive;
  }

  /** The process's own streams, in UTF-8 whatever the locale. */
  public static Terminal system() {
    // System.out would hide a closed pipe or a full disk from checkError().
    return new Terminal(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
        new OutputStreamWriter(System.err, UTF_8),
        errorStreamIsTerminal());
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Prints a line of the result. */
  public synchronized void print(String line) {
    status("");
    out.print(printable(line) + "\n");
    out.flush();
  }

  /** Prints rows in aligned columns, indented. */
  public void table(List<List<String>> rows) {
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width =
            rows.stream()
                .filter(other -> other.size() > column)
                .mapToInt(other -> other.get(column).length())
                .max()
                .orElse(0);
        line.append("  ").append(row.get(i)).append(" ".repeat(width - row.get(i).length()));
      }
      print(line.toString().stripTrailing());
    }
  }

  /** Prints labelled values, a line each. */
  public void facts(Map<String, String> facts) {
    table(facts.entrySet().stream().map(fact -> List.of(fact.getKey(), fact.getValue())).toList());
  }

  public void warn(String message) {
    tell("warning: " + message);
  }

  /** Prints a line that is no part of the result. */
  public synchronized void tell(String line) {
    status("");
    err.print(printable(line) + "\n");
    err.flush();
  }

  /** Starts showing the progress of long work. Close it when the work ends. */
  public ProgressDisplay progress() {
    return new ProgressDisplay(this, interactive);
  }

  /** Replaces the progress line; an empty one erases it. */
  synchronized void status(String line) {
    if (statusLength > 0 || !line.isEmpty()) {
      err.print(
          "\r"
              + printable(line)
              + " ".repeat(Math.max(0, statusLength - line.length()))
              + (line.isEmpty() ? "\r" : ""));
      err.flush();
      statusLength = line.length();
    }
  }

  /** Text from a file must not be able to send commands to the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  /** Java can only test standard input and output, so the launcher tests standard error. */
  @SuppressWarnings("SystemConsoleNull") // It is null on Java 17, and again on 25, when redirected.
  private static boolean errorStreamIsTerminal() {
    String told = System.getProperty("riesz.terminal");
    return told != null ? Boolean.parseBoolean(told) : System.console() != null;
  }
}
