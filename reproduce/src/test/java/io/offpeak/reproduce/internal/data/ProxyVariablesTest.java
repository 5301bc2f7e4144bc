package io.offpeak.reproduce.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A server and a proxy, both on the loopback address, each answer with their own name. */
class ProxyVariablesTest {
  private static final String LOGIN =
      "Basic " + Base64.getEncoder().encodeToString("ana:p@ss+1".getBytes(UTF_8));

  private HttpServer server;
  private ServerSocket proxy;
  private final List<String> admitted = new CopyOnWriteArrayList<>();
  private volatile boolean wantsLogin;
  private volatile String tunnelStatus = "502 No tunnel";

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 6);
          exchange.getResponseBody().write("server".getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    proxy = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    new Thread(this::serveAsProxy).start();
  }

  @AfterEach
  void stop() throws IOException {
    server.stop(0);
    proxy.close();
  }

  private void serveAsProxy() {
    while (!proxy.isClosed()) {
      try (Socket client = proxy.accept()) {
        List<String> head =
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        String status = "407 Who\r\nProxy-Authenticate: Basic realm=\"works\"";
        if (!wantsLogin || head.stream().anyMatch(line -> line.endsWith(LOGIN))) {
          admitted.add(head.get(0));
          status = head.get(0).startsWith("CONNECT") ? tunnelStatus : "200 OK";
        }
        String reply = "HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: 5\r\n\r\n";
        client.getOutputStream().write((reply + "proxy").getBytes(UTF_8));
      } catch (IOException closed) {
        return;
      }
    }
  }

  private String proxyAddress() {
    return "127.0.0.1:" + proxy.getLocalPort();
  }

  private String fetch(String scheme, Map<String, String> variables) {
    URI address = URI.create(scheme + "://127.0.0.1:" + server.getAddress().getPort() + "/file");
    Fetcher fetcher =
        new Fetcher(Duration.ofSeconds(30), variables, millis -> {}, () -> false, note -> {});
    return new String(fetcher.fetch(address), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "http_proxy, , proxy",
    "HTTP_PROXY, , proxy",
    "ALL_PROXY, localhost, proxy",
    "https_proxy, , server",
    "http_proxy, 'localhost, 127.0.0.1', server",
    "http_proxy, *, server"
  })
  void takesTheRouteThatTheVariablesName(String variable, String exempt, String route) {
    Map<String, String> variables =
        Map.of(
            variable, "http://" + proxyAddress() + "/", "NO_PROXY", exempt == null ? "" : exempt);
    assertThat(fetch("http", variables)).isEqualTo(route);
  }

  @ParameterizedTest
  @CsvSource({"403, 1, the proxy refuses to connect", "502, 3, the proxy could not reach"})
  void triesATunnelAgainOnlyIfItsFailureMayPass(int status, int tries, String cause) {
    tunnelStatus = status + " No tunnel";
    assertThatThrownBy(() -> fetch("https", Map.of("https_proxy", proxyAddress())))
        .hasMessageContainingAll(cause, "status " + status);
    assertThat(admitted).hasSize(tries);
  }

  @Test
  void logsInToTheProxyAlsoForATunnel() {
    wantsLogin = true;
    Map<String, String> variables = Map.of("all_proxy", "ana:p%40ss+1@" + proxyAddress());
    assertThat(fetch("http", variables)).isEqualTo("proxy");
    assertThatThrownBy(() -> fetch("https", variables)).hasMessageContaining("502");
    assertThat(admitted).last().asString().startsWith("CONNECT 127.0.0.1:");
  }

  @ParameterizedTest
  @CsvSource({"http, ''", "http, ana:secret@", "https, ''", "https, ana:secret@"})
  void saysThatTheProxyWantsALoginAndShowsNoPassword(String scheme, String login) {
    wantsLogin = true;
    assertThatThrownBy(() -> fetch(scheme, Map.of("all_proxy", login + proxyAddress())))
        .hasMessageContainingAll("the proxy " + proxyAddress() + " of all_proxy", "valid user name")
        .hasMessageNotContaining("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"socks5://ana:secret@", "https://ana:secret@", "socks5://", "two words"})
  void refusesWhatIsNoHttpProxy(String start) {
    assertThatThrownBy(() -> fetch("http", Map.of("http_proxy", start + proxyAddress())))
        .hasMessageContainingAll("http_proxy is", "http://HOST:PORT")
        .hasMessageNotContaining("secret");
  }

  /** Only names are compared here; nothing is looked up or contacted. */
  @ParameterizedTest
  @CsvSource({
    "works.invalid, true",
    ".WORKS.invalid, true",
    "*.works.invalid, true",
    "files.works.invalid:443, true",
    "files.works.invalid:80, false",
    "orks.invalid, false",
    "',', false"
  })
  void exemptsWholeDomainsOnly(String entry, boolean exempt) {
    Optional<String> route =
        new ProxyVariables(Map.of("https_proxy", proxyAddress(), "no_proxy", entry))
            .describe(URI.create("https://files.works.invalid/file"));
    assertThat(route.isEmpty()).isEqualTo(exempt);
  }
}
