package io.offpeak.io.internal.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.owasp.encoder.Encode;

/**
 * The frame of a page that is one file and loads nothing. The classes that pages can use are those
 * of {@code page.css}.
 */
public final class Html {
  /** Closes what {@link #pageStart} opened. */
  public static final String PAGE_END = "</main>\n</body>\n</html>\n";

  private Html() {}

  /** Returns the text, safe in an element or a quoted attribute of HTML or SVG. */
  public static String escape(String text) {
    return Encode.forXml(text);
  }

  /** Returns a page up to its opening {@code main} tag, with the shared style and then its own. */
  public static String pageStart(String title, String ownStyle) {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
    style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
    <title>%s</title>
    <style>
    %s%s</style>
    </head>
    <body>
    <main>
    """
        .formatted(escape(title), resource(Html.class, "page.css"), ownStyle);
  }

  /** Returns a table of plain-text cells that scrolls sideways on a narrow screen. */
  public static String table(List<String> header, List<List<String>> rows) {
    return "<div class=\"scroll\"><table>\n<thead>"
        + row("th", header)
        + "</thead>\n<tbody>\n"
        + rows.stream().map(cells -> row("td", cells) + "\n").collect(Collectors.joining())
        + "</tbody></table></div>\n";
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>"));
  }

  /** Returns the text of a resource that lies beside a class. */
  public static String resource(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks the resource " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
