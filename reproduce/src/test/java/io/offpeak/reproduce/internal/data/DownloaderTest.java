package io.offpeak.reproduce.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.offpeak.io.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloaderTest {
  private static final String FILE = "2021/Data/Data_p1.txt";
  private static final String TEXT = "3\r\n1\r\n4\r\n";

  @TempDir Path cache;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private volatile HttpHandler handler;
  private Duration patience = Duration.ofSeconds(30);

  @BeforeEach
  void startServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          handler.handle(exchange);
        });
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  private static void reply(HttpExchange exchange, int status, String body) throws IOException {
    exchange.sendResponseHeaders(status, body.length());
    exchange.getResponseBody().write(body.getBytes(UTF_8));
    exchange.close();
  }

  private static void beginReply(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, TEXT.length());
    exchange.getResponseBody().write('3');
    exchange.getResponseBody().flush();
  }

  private Path download() throws IOException {
    URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/owner/");
    return new Downloader(address, cache, patience, () -> false, note -> {})
        .provide(Map.of(FILE, Sha256.of(TEXT)));
  }

  private void assertRefused(String reason) {
    assertThatThrownBy(this::download)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Data_p1.txt", reason, "--data DIR", "--generated");
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void fetchesFromThePinnedCommitOnce() throws IOException {
    handler = exchange -> reply(exchange, 200, TEXT);
    download();
    assertThat(download().resolve(FILE)).hasBinaryContent(TEXT.getBytes(UTF_8));
    assertThat(requests)
        .singleElement()
        .asString()
        .startsWith("/owner/A-bi-objective-")
        .endsWith("-scheduling/596a091cbd417295e885b573db3c77b263c8b3a0/Data/Data_p1.txt");
  }

  @Test
  void replacesADamagedFileInTheCache() throws IOException {
    handler = exchange -> reply(exchange, 200, TEXT);
    Files.writeString(download().resolve(FILE), "3\r\n");
    assertThat(download().resolve(FILE)).hasContent(TEXT);
  }

  @Test
  void followsARedirect() throws IOException {
    handler =
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/moved");
          reply(exchange, requests.size() == 1 ? 302 : 200, requests.size() == 1 ? "see" : TEXT);
        };
    assertThat(download().resolve(FILE)).hasContent(TEXT);
    assertThat(requests).endsWith("/moved");
  }

  @Test
  void givesUpOnARedirectLoop() {
    handler =
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/again");
          reply(exchange, 302, "see");
        };
    assertRefused("status 302");
  }

  @Test
  void refusesAMissingFile() {
    handler = exchange -> reply(exchange, 404, "Not Found");
    assertRefused("status 404");
  }

  @Test
  void refusesAWrongSum() {
    handler = exchange -> reply(exchange, 200, "3\r\n1\r\n5\r\n");
    assertRefused("SHA-256");
  }

  @Test
  void refusesAReplyThatIsCutOff() {
    handler =
        exchange -> {
          beginReply(exchange);
          throw new IOException("the server hangs up");
        };
    assertRefused("broke off");
  }

  @Test
  void stopsWaitingForASilentServerAndForAStalledBody() {
    patience = Duration.ofMillis(300);
    handler = exchange -> {};
    assertRefused("no full reply");
    handler = DownloaderTest::beginReply;
    assertRefused("no full reply");
  }

  @Test
  void holdsALocalFolderToTheSameSums() throws IOException {
    LocalFolder folder = new LocalFolder(cache);
    Map<String, String> sums = Map.of(FILE, Sha256.of(TEXT));
    assertThatThrownBy(() -> folder.provide(sums)).hasMessageContaining("is missing");
    Files.createDirectories(cache.resolve(FILE).getParent());
    Files.writeString(cache.resolve(FILE), TEXT.replace("\r", ""));
    assertThatThrownBy(() -> folder.provide(sums)).hasMessageContaining("line endings");
    Files.writeString(cache.resolve(FILE), TEXT);
    assertThat(folder.provide(sums)).isEqualTo(cache);
  }
}
