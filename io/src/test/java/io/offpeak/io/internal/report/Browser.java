package io.offpeak.io.internal.report;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/**
 * Headless Chromium, driven over its DevTools socket with real mouse and key events. It needs no
 * driver. It is the one that {@code -Doffpeak.chromium} names, or else the first on the PATH.
 */
final class Browser implements AutoCloseable, WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 90;
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --disable-dev-shm-usage"
          + " --remote-debugging-port=0";

  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final List<String> problems = new ArrayList<>();
  private final Path downloads;
  private Process process;
  private WebSocket socket;
  private String session;
  private int lastId;

  private Browser(Path downloads) {
    this.downloads = downloads;
  }

  /** Starts a browser that keeps its files in this folder, or skips the test if there is none. */
  static Browser start(Path folder) throws Exception {
    Optional<String> program =
        Optional.ofNullable(System.getProperty("offpeak.chromium")).or(Browser::onPath);
    assumeTrue(program.isPresent(), "no Chromium on the PATH; name one with -Doffpeak.chromium");
    Browser browser = new Browser(folder.resolve("downloads"));
    try {
      browser.launch(program.get(), folder);
      return browser;
    } catch (Exception | AssertionError failure) {
      browser.close();
      throw failure;
    }
  }

  private static Optional<String> onPath() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .map(File::getPath)
        .findFirst();
  }

  private void launch(String program, Path folder) throws Exception {
    List<String> command = new ArrayList<>(List.of(program, "--user-data-dir=" + folder));
    command.addAll(List.of(FLAGS.split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium will not start as root without it.
    }
    command.add("about:blank");
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("chromium.log").toFile())
            .start();
    Path portFile = folder.resolve("DevToolsActivePort");
    await("Chromium", () -> Files.exists(portFile) && Files.readAllLines(portFile).size() == 2);
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).get();
    call(
        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", "" + downloads));
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    call("Runtime.enable", Map.of());
    call("Log.enable", Map.of());
  }

  void open(String address, int width) throws Exception {
    problems.clear();
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    call("Page.navigate", Map.of("url", address));
    await(address, () -> eval("location.href + document.readyState").equals(address + "complete"));
  }

  /** Returns the script errors and the refused loads since the page was opened. */
  List<String> problems() {
    return problems;
  }

  String eval(String script) throws Exception {
    JsonNode reply = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(script + ": " + reply + problems);
    }
    return reply.at("/result/value").asText();
  }

  String text(String selector) throws Exception {
    return eval(element(selector) + ".textContent");
  }

  int count(String selector) throws Exception {
    return Integer.parseInt(eval("document.querySelectorAll(`" + selector + "`).length"));
  }

  static String element(String selector) {
    return "document.querySelector(`" + selector + "`)";
  }

  void click(String selector) throws Exception {
    drag(selector, 0.5, 0.5);
  }

  /** Presses and releases the mouse at these shares of an element's width. */
  void drag(String selector, double from, double to) throws Exception {
    JsonNode box = bringIntoView(selector);
    double y = box.get("y").asDouble() + box.get("height").asDouble() / 2;
    double left = box.get("x").asDouble();
    double width = box.get("width").asDouble();
    mouse("mousePressed", left + from * width, y);
    mouse("mouseReleased", left + to * width, y);
  }

  void point(String selector) throws Exception {
    JsonNode box = bringIntoView(selector);
    mouse("mouseMoved", box.get("x").asDouble() + 2, box.get("y").asDouble() + 2);
  }

  private JsonNode bringIntoView(String selector) throws Exception {
    eval(element(selector) + ".scrollIntoView({block: 'center'})");
    return JSON.readTree(eval("JSON.stringify(" + element(selector) + ".getBoundingClientRect())"));
  }

  private void mouse(String type, double x, double y) throws Exception {
    String button = type.equals("mouseMoved") ? "none" : "left";
    call(
        "Input.dispatchMouseEvent",
        Map.of("type", type, "x", x, "y", y, "button", button, "clickCount", 1));
  }

  void press(String key) throws Exception {
    call("Input.dispatchKeyEvent", Map.of("type", "rawKeyDown", "key", key));
    call("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key));
  }

  /** Waits for a download, and takes it out of the folder. */
  String takeDownload(String name) throws Exception {
    Path file = downloads.resolve(name);
    await(name, () -> Files.exists(file) && Files.size(file) > 0);
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  private JsonNode call(String method, Map<String, ?> parameters) throws Exception {
    var request = JSON.createObjectNode().put("id", ++lastId).put("method", method);
    request.set("params", JSON.valueToTree(parameters));
    if (session != null) {
      request.put("sessionId", session);
    }
    socket.sendText(request.toString(), true).get();
    while (true) {
      String text = inbox.poll(PATIENCE_SECONDS, SECONDS);
      JsonNode message = JSON.readTree(text == null ? "{\"error\": \"no reply\"}" : text);
      if (message.has("error")) {
        throw new AssertionError(method + ": " + message);
      }
      if (message.path("id").asInt() == lastId) {
        return message.get("result");
      }
      if (message.path("method").asText().equals("Runtime.exceptionThrown")
          || message.at("/params/entry/level").asText().equals("error")) {
        problems.add(text);
      }
    }
  }

  private static void await(String what, Callable<Boolean> ready) throws Exception {
    for (int tries = 0; !ready.call(); tries++) {
      if (tries > PATIENCE_SECONDS * 50) {
        throw new AssertionError("gave up waiting for " + what);
      }
      Thread.sleep(20);
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    partial.append(part);
    if (last) {
      inbox.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  /** Ends the helper processes too, so that none writes to a folder that is being deleted. */
  @Override
  public void close() throws InterruptedException {
    if (process != null) {
      List<ProcessHandle> helpers = process.descendants().toList();
      process.destroy();
      if (!process.waitFor(10, SECONDS)) {
        process.destroyForcibly().waitFor();
      }
      helpers.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
