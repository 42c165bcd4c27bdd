package dev.riesz.output;

import com.google.common.hash.Hashing;
import dev.riesz.api.io.AtomicFile;
import dev.riesz.output.internal.Markup;
import dev.riesz.output.picture.Figure;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** One self-contained HTML page. Every string given to it is text; none can become markup. */
public final class Page {
  private static final String STYLE =
      """
      body { font: 16px/1.5 system-ui, sans-serif; color: #20242a; background: #fff; margin: 0; }
      main { max-width: 1180px; margin: 0 auto; padding: 24px 24px 64px; overflow-wrap: anywhere; }
      h1 { font-size: 1.6rem; line-height: 1.25; margin: 8px 0; }
      h2 { font-size: 1.15rem; margin: 36px 0 12px; padding-bottom: 4px; border-bottom: 1px solid #e4e7eb; }
      img { max-width: 100%; height: auto; vertical-align: top; }
      .scroll { overflow-x: auto; }
      table { border-collapse: collapse; margin: 12px 0; font-variant-numeric: tabular-nums; }
      th, td { text-align: left; vertical-align: top; padding: 3px 28px 3px 0; overflow-wrap: break-word; }
      th { color: #59616b; font-weight: 500; }
      thead th { border-bottom: 1px solid #c9ced6; }
      pre { background: #f4f6f8; padding: 12px 16px; border-radius: 6px; white-space: pre-wrap; font-size: .875rem; }
      .alert { background: #b3261e; color: #fff; padding: 10px 16px; border-radius: 6px; font-weight: 600; }
      .slider p { display: flex; gap: 16px; align-items: center; max-width: 720px; }
      .slider input { flex: 1; }
      .slider output { min-width: 9em; font-variant-numeric: tabular-nums; }
      .slider button { font: inherit; min-width: 5em; }
      """;

  private static final String SLIDER_SCRIPT =
      """
      for (const box of document.querySelectorAll('.slider')) {
        const [input, button, output] = ['input', 'button', 'output'].map(tag => box.querySelector(tag));
        const frames = [...box.querySelectorAll('img')];
        let timer = null;
        const show = () => {
          frames.forEach((frame, i) => frame.hidden = i !== input.valueAsNumber);
          output.textContent = frames[input.value].alt;
          input.setAttribute('aria-valuetext', output.textContent);
        };
        const stop = () => { clearInterval(timer); timer = null; button.textContent = 'Play'; };
        const next = () => { input.value = (input.valueAsNumber + 1) % frames.length; show(); };
        input.addEventListener('input', () => { stop(); show(); });
        button.addEventListener('click', () => {
          if (timer !== null) return stop();
          timer = setInterval(next, 120);
          button.textContent = 'Pause';
        });
        show();
      }
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private boolean hasSlider;

  /** Starts a page under a title. */
  public Page(String title) {
    this.title = title;
    element("h1", title);
  }

  /** Starts a section. */
  public Page heading(String text) {
    return element("h2", text);
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    return element("p", text);
  }

  /** A red banner. */
  public Page alert(String text) {
    return tag("<p class=\"alert\" role=\"alert\">").text(text).tag("</p>\n");
  }

  /** A block to copy, such as a command. */
  public Page code(String text) {
    return element("pre", text);
  }

  /** Adds a bulleted list. */
  public Page list(List<String> items) {
    tag("<ul>\n");
    items.forEach(item -> element("li", item));
    return tag("</ul>\n");
  }

  /** Labelled values, a row each. */
  public Page facts(Map<String, String> facts) {
    tag("<table>\n");
    facts.forEach(
        (label, value) -> tag("<tr>").element("th", label).element("td", value).tag("</tr>\n"));
    return tag("</table>\n");
  }

  /** Adds a table, which scrolls if it is too wide. */
  public Page table(List<String> header, List<List<String>> rows) {
    tag("<div class=\"scroll\"><table><thead>").row("th", header).tag("</thead><tbody>\n");
    rows.forEach(cells -> row("td", cells));
    return tag("</tbody></table></div>\n");
  }

  /** Embeds a figure. Figures that follow each other share a line while they fit. */
  public Page figure(Figure figure, String description) {
    return image(figure, description, true);
  }

  /** Embeds a figure for each label, and shows the one that a slider picks. */
  Page slider(List<String> labels, IntFunction<Figure> figures) {
    hasSlider = true;
    tag("<div class=\"slider\"><p><button type=\"button\">Play</button>")
        .tag("<input type=\"range\" aria-label=\"Frame\" min=\"0\" value=\"0\" max=\"")
        .tag((labels.size() - 1) + "\">")
        .element("output", labels.get(0))
        .tag("</p>\n");
    for (int i = 0; i < labels.size(); i++) {
      image(figures.apply(i), labels.get(i), i == 0);
    }
    return tag("</div>\n");
  }

  private Page image(Figure figure, String description, boolean shown) {
    return tag((shown ? "<img" : "<img hidden") + " width=\"" + figure.width() + "\" alt=\"")
        .text(description)
        .tag(
            "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(figure.png())
                + "\">\n");
  }

  /** Writes a file. An earlier one at the path stays whole until the new one is. */
  public void write(Path file) {
    AtomicFile.writeText(file, this::write);
  }

  /** Writes the HTML, which declares itself as UTF-8. */
  public void write(Writer out) throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'%s">
        """
            .formatted(hasSlider ? "; script-src 'sha256-" + digest(SLIDER_SCRIPT) + "'" : ""));
    out.write(
        "<title>" + Markup.escape(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n");
    out.append("<body><main>\n").append(body).append("</main>");
    out.write((hasSlider ? "<script>" + SLIDER_SCRIPT + "</script>" : "") + "</body>\n</html>\n");
  }

  /** The policy names the one script that may run. */
  private static String digest(String script) {
    return Base64.getEncoder()
        .encodeToString(Hashing.sha256().hashString(script, StandardCharsets.UTF_8).asBytes());
  }

  private Page row(String cell, List<String> cells) {
    tag("<tr>");
    cells.forEach(text -> element(cell, text));
    return tag("</tr>\n");
  }

  private Page element(String name, String text) {
    return tag("<" + name + ">").text(text).tag("</" + name + ">\n");
  }

  private Page text(String text) {
    return tag(Markup.escape(text));
  }

  private Page tag(String markup) {
    body.append(markup);
    return this;
  }
}
