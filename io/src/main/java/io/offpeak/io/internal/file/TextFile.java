package io.offpeak.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's bytes and their encoding. Every reader gets its text here. */
public final class TextFile {
  private static final int HEAD_BYTES = 1 << 17;
  private static final char DOS_END_OF_FILE = 0x1a;
  private static final Pattern JSON_START =
      Pattern.compile("\\s*+(?://|/\\*|\\{|\\[\\s*+[-\\d\\[\\]{\"/n])");
  private static final Pattern WEB_PAGE =
      Pattern.compile("(?i)\\s*+(?:<\\?xml[^>]*+>\\s*+)?<(?:!doctype )?html");

  /** A header such as "&lt;DATE&gt;,&lt;PRICE&gt;" is no XML. */
  private static final Pattern XML_START =
      Pattern.compile("\\s*+<(?:\\?xml|!|[\\w:.-]++(?:>\\s*+<|\\s++[\\w:]++=))");

  private static final Pattern XML_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"'](?!(?i)utf)(\\w[\\w.-]*)");

  /** Western text has its accents one or two at a time. */
  private static final Pattern OTHER_SCRIPT =
      Pattern.compile("[\\x80-\\xff]{4}|(?:[\\x81-\\x83].){3}");

  /** The bytes of a UTF-8 letter or sign, such as é or €. */
  private static final Pattern UTF_8_LETTER =
      Pattern.compile("[\\xc2-\\xc5][\\x80-\\xbf]|\\xe2[\\x80-\\xbf]{2}");

  private final String name;
  private final byte[] bytes;
  private final Charset charset;
  private final int start;
  private final int end;

  private TextFile(String name, byte[] bytes, Charset charset) {
    this.name = name;
    this.bytes = bytes;
    this.charset = charset;
    start = markLength(bytes, charset);
    boolean dos = !isWide(charset) && bytes[bytes.length - 1] == DOS_END_OF_FILE;
    end = bytes.length - (dos ? 1 : 0);
  }

  /** Reads a file, or a pipe. The stated encoding serves for a file that is not Unicode. */
  public static TextFile read(Path path, Dialogue dialogue) {
    return of(path.toString(), bytes(path), dialogue);
  }

  /** Takes bytes that were read already. */
  public static TextFile of(String name, byte[] bytes, Dialogue dialogue) {
    if (bytes.length == 0) {
      throw new InputException(name + ": the file is empty; save or download it again");
    }
    refuseBinary(name, new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1));
    blankCodeFence(bytes);
    TextFile file = new TextFile(name, bytes, charset(name, bytes, dialogue));
    String head = file.head();
    // Fixed-width exports pad with zeros, but no text has the other low codes in numbers.
    if (head.chars().filter(c -> c > 0 && c < '\t').count() > head.length() / 200) {
      throw new InputException(name + ": this is not a text file; save it as CSV or JSON");
    }
    if (WEB_PAGE.matcher(head).lookingAt()) {
      throw new InputException(
          name + ": this is a web page; download the data as CSV, JSON or XML");
    }
    return file;
  }

  public String name() {
    return name;
  }

  public Reader open() {
    return new InputStreamReader(new ByteArrayInputStream(bytes, start, end - start), charset);
  }

  /** Hands over each line with its number, from 1. */
  public void forEachLine(ObjIntConsumer<String> reader) {
    try (ShortLines text = new ShortLines(this);
        BufferedReader in = new BufferedReader(text)) {
      int number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        text.startRow();
        reader.accept(line, ++number);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Returns the start of the text: enough to tell its format. */
  public String head() {
    return new String(bytes, start, Math.min(end - start, HEAD_BYTES), charset);
  }

  /** Tells whether a pattern occurs anywhere in the text, within a stretch of a hundred letters. */
  public boolean mentions(Pattern pattern) {
    for (int from = start; from < end; from += HEAD_BYTES - 400) {
      if (pattern
          .matcher(new String(bytes, from, Math.min(end - from, HEAD_BYTES), charset))
          .find()) {
        return true;
      }
    }
    return false;
  }

  public int size() {
    return bytes.length;
  }

  public boolean isJson() {
    return JSON_START.matcher(head()).lookingAt();
  }

  public boolean isXml() {
    return XML_START.matcher(head()).lookingAt();
  }

  /** Reads the bytes of a file or a pipe, within the limit. */
  public static byte[] bytes(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": this is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      requireSize(path, Files.size(path));
      byte[] bytes = in.readNBytes(Limits.MAX_FILE_BYTES + 1);
      requireSize(path, bytes.length);
      return bytes;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  static InputException unreadable(Object file, IOException cause) {
    String why =
        cause instanceof NoSuchFileException
            ? "no such file; check the path"
            : cause instanceof AccessDeniedException
                ? "no permission to read it; check its access rights"
                : "cannot be read (" + cause.getMessage() + ")";
    return new InputException(file + ": " + why, cause);
  }

  private static void requireSize(Path path, long size) {
    Limits.require(path.toString(), size, Limits.MAX_FILE_BYTES, "bytes", "export less at a time");
  }

  /** Text copied from a chat or a README comes between two lines of backticks. */
  private static void blankCodeFence(byte[] bytes) {
    if (bytes[0] != '`') {
      return;
    }
    for (int i = 0; i < bytes.length && bytes[i] != '\n'; i++) {
      bytes[i] = ' ';
    }
    for (int i = bytes.length - 1; i >= 0 && "`\r\n ".indexOf(bytes[i]) >= 0; i--) {
      bytes[i] = ' ';
    }
  }

  private static void refuseBinary(String name, String magic) {
    if (magic.equals("PK\3\4")) {
      throw new InputException(
          name + ": this is a workbook or a ZIP archive; save the sheet as CSV, or unpack it");
    }
    if (magic.equals("\320\317\21\340")) {
      throw new InputException(
          name
              + ": this is an .xls workbook, or one with a password; save it as .xlsx without one");
    }
    if (magic.startsWith("\37\213")) {
      throw new InputException(name + ": this file is compressed; unpack it with gunzip");
    }
  }

  private static Charset charset(String name, byte[] bytes, Dialogue dialogue) {
    Charset stated = dialogue.get(Option.ENCODING);
    Charset unicode = unicode(bytes);
    Charset charset = unicode != null ? unicode : stated != null ? stated : declared(bytes);
    if (charset == null) {
      String start = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
      if (OTHER_SCRIPT.matcher(start).find() && start.indexOf(0) < 0) {
        throw dialogue.error(
            "%s: the encoding is neither Unicode nor Western; save the file as UTF-8, or give {encoding}, as windows-1251, GBK or Shift_JIS",
            name);
      }
      if (UTF_8_LETTER.matcher(start).find()) {
        int fault = firstUndecodable(bytes, UTF_8);
        long line = 1 + IntStream.range(0, fault).filter(i -> bytes[i] == '\n').count();
        throw dialogue.error(
            "%s, line %d: a letter in another encoding amid UTF-8; type it again, or give {encoding}",
            name, line);
      }
      dialogue.note(
          "%s: not UTF-8, so read as windows-1252; if names look wrong, give {encoding}", name);
      return Charset.forName("windows-1252");
    }
    int fault = firstUndecodable(bytes, charset);
    if (fault >= 0) {
      throw Words.error(
          "%s: byte %d is not valid %s; save the file again as UTF-8%s",
          name,
          fault + 1,
          charset.name(),
          unicode == null ? dialogue.format(", or correct {encoding}") : "");
    }
    return charset;
  }

  private static @Nullable Charset declared(byte[] bytes) {
    Matcher xml =
        XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 100), ISO_8859_1));
    return xml.lookingAt() && Charset.isSupported(xml.group(1))
        ? Charset.forName(xml.group(1))
        : null;
  }

  /** Returns the Unicode encoding that the bytes show by a mark, by their zeros, or by validity. */
  private static @Nullable Charset unicode(byte[] bytes) {
    for (String name : new String[] {"UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"}) {
      if (markLength(bytes, Charset.forName(name)) > 0) {
        return Charset.forName(name);
      }
    }
    if (bytes.length >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) {
      return UTF_16LE;
    }
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) {
      return UTF_16BE;
    }
    return firstUndecodable(bytes, UTF_8) < 0 ? UTF_8 : null;
  }

  private static boolean isWide(Charset charset) {
    return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
  }

  /** Returns the length of the byte-order marks at the start: some tools add a second one. */
  private static int markLength(byte[] bytes, Charset charset) {
    if (!charset.name().startsWith("UTF-")) {
      return 0;
    }
    ByteBuffer mark = charset.encode("\uFEFF");
    int size = mark.remaining();
    int length = 0;
    while (length + size <= bytes.length && ByteBuffer.wrap(bytes, length, size).equals(mark)) {
      length += size;
    }
    return length;
  }

  private static int firstUndecodable(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }
}
