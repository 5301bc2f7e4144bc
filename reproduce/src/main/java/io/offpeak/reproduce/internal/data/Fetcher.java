package io.offpeak.reproduce.internal.data;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.offpeak.io.InputException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gets files over HTTP, one at a time. After a failure that may pass it waits 1, 2, 4, ... seconds,
 * or as long as {@code Retry-After} asks if that is longer, and tries again.
 */
final class Fetcher {
  /** The waits between these add up to just over a minute. */
  static final int TRIES_OF_A_BUSY_SERVER = 7;

  /** Fewer, so that a user without a network soon hears of it. */
  static final int TRIES_WITHOUT_A_REPLY = 3;

  /** For all files together. */
  static final int MOST_SECONDS_OF_WAITING = 300;

  static final String OTHER_SERVER = "name another server with --mirror URL";

  private static final Set<Integer> PASSING_STATUSES = Set.of(408, 500, 502, 503, 504);
  private static final Pattern REFUSED_TUNNEL = Pattern.compile("Tunnel failed, got: (\\d{3})");

  /** Lets tests count the waits instead of sitting through them. */
  interface Sleeper {
    void sleep(long millis) throws InterruptedException;
  }

  /** A try that failed: why, what the user can do, how many tries it merits, and the wait asked. */
  private static final class Setback extends Exception {
    private static final long serialVersionUID = 1;

    final String remedy;
    final int tries;
    final long askedSeconds;

    Setback(String reason, String remedy, int tries, long askedSeconds) {
      super(reason);
      this.remedy = remedy;
      this.tries = tries;
      this.askedSeconds = askedSeconds;
    }
  }

  private final Duration patience;
  private final ProxyVariables proxies;
  private final Sleeper sleeper;
  private final BooleanSupplier stop;
  private final Consumer<String> notes;
  private @Nullable HttpClient client;
  private long waitedSeconds;

  Fetcher(
      Duration patience,
      Map<String, String> variables,
      Sleeper sleeper,
      BooleanSupplier stop,
      Consumer<String> notes) {
    this.patience = patience;
    proxies = new ProxyVariables(variables);
    this.sleeper = sleeper;
    this.stop = stop;
    this.notes = notes;
  }

  /** Returns the file, or throws an {@link InputException} that says why not and what to do. */
  byte[] fetch(URI address) {
    try {
      for (int tried = 1; !stop.getAsBoolean(); tried++) {
        try {
          return tryOnce(address);
        } catch (Setback setback) {
          waitOrGiveUp(address, setback, tried);
        }
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    throw failure(address, "interrupted", "run again");
  }

  private void waitOrGiveUp(URI address, Setback setback, int tried) throws InterruptedException {
    String reason = setback.getMessage();
    if (setback.askedSeconds > 0) {
      reason += ", and asks for a wait of " + setback.askedSeconds + " s";
    }
    if (tried >= setback.tries) {
      throw failure(
          address, reason + (tried > 1 ? "; tried " + tried + " times" : ""), setback.remedy);
    }
    long seconds = Math.max(setback.askedSeconds, 1L << (tried - 1));
    if (seconds > MOST_SECONDS_OF_WAITING - waitedSeconds) {
      String bound = "; a download waits at most " + MOST_SECONDS_OF_WAITING + " s in all";
      throw failure(address, reason + bound, setback.remedy);
    }
    waitedSeconds += seconds;
    notes.accept("Trying again in " + seconds + " s: " + setback.getMessage());
    for (long tenths = 10 * seconds; tenths > 0 && !stop.getAsBoolean(); tenths--) {
      sleeper.sleep(100);
    }
  }

  private byte[] tryOnce(URI address) throws Setback, InterruptedException {
    if (client == null) {
      HttpClient.Builder plain =
          HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL);
      client = proxies.applyTo(plain, address).build();
    }
    // A request's own time-out ends with the headers, and would not notice a stalled body.
    Future<HttpResponse<byte[]>> pending =
        client.sendAsync(
            HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofByteArray());
    try {
      HttpResponse<byte[]> reply = pending.get(patience.toMillis(), MILLISECONDS);
      if (reply.statusCode() != 200) {
        throw refusal(reply.statusCode(), reply.headers());
      }
      return reply.body();
    } catch (TimeoutException late) {
      throw noReply("no full reply within " + (double) patience.toMillis() / 1000 + " s");
    } catch (ExecutionException broken) {
      throw breakdown(address, broken.getCause());
    } finally {
      pending.cancel(true);
    }
  }

  private Setback breakdown(URI address, @Nullable Throwable cause) {
    if (cause instanceof ConnectException) {
      boolean direct = proxies.describe(address).isEmpty();
      return noReply("no connection to " + (direct ? address.getHost() : "the proxy"));
    }
    for (Throwable link = cause; link != null; link = link.getCause()) {
      if (link instanceof CertificateException untrusted) {
        return new Setback(
            "the server's certificate is not trusted (" + untrusted.getMessage() + ")",
            "if a proxy signs your traffic, add its certificate to Java's trust store with"
                + " keytool -importcert -cacerts, and run again",
            1,
            0);
      }
    }
    // The client reports a proxy's refusals only in words.
    String words = String.valueOf(cause);
    Matcher tunnel = REFUSED_TUNNEL.matcher(words);
    if (tunnel.find()) {
      return tunnelRefusal(Integer.parseInt(tunnel.group(1)));
    }
    return words.contains("too many authentication attempts")
        ? proxyLogin()
        : noReply("the reply broke off (" + cause + ")");
  }

  private static Setback tunnelRefusal(int status) {
    if (status == 407) {
      return proxyLogin();
    }
    return status == 429 || PASSING_STATUSES.contains(status)
        ? noReply("the proxy could not reach the server (status " + status + ")")
        : new Setback(
            "the proxy refuses to connect to this server (status " + status + ")",
            "have the proxy allow the server, or " + OTHER_SERVER,
            1,
            0);
  }

  private static Setback noReply(String reason) {
    return new Setback(reason, "run again when the network is back", TRIES_WITHOUT_A_REPLY, 0);
  }

  private static Setback proxyLogin() {
    return new Setback(
        "the proxy wants a valid user name and password",
        "set the proxy's variable to http://USER:PASSWORD@HOST:PORT, and run again",
        1,
        0);
  }

  private static Setback refusal(int status, HttpHeaders headers) {
    long asked = askedSeconds(headers);
    // GitHub answers a rate limit with 429, or with 403 and one of these headers.
    boolean limitHeader =
        headers.firstValue("Retry-After").isPresent()
            || headers.allValues("X-RateLimit-Remaining").contains("0");
    if (status == 429 || (status == 403 && limitHeader)) {
      return new Setback(
          "the server's rate limit is reached (status " + status + ")",
          "run again when the limit has lifted",
          TRIES_OF_A_BUSY_SERVER,
          asked);
    }
    if (PASSING_STATUSES.contains(status)) {
      String reason = "the server is unavailable (status " + status + ")";
      return new Setback(reason, "run again later", TRIES_OF_A_BUSY_SERVER, asked);
    }
    return status == 407
        ? proxyLogin()
        : new Setback("the server answered with status " + status, OTHER_SERVER, 1, 0);
  }

  /** {@code Retry-After} is seconds or a date, which counts from the server's own clock. */
  private static long askedSeconds(HttpHeaders headers) {
    String asked = headers.firstValue("Retry-After").orElse("").strip();
    if (asked.matches("\\d+")) {
      // A cast from double cannot overflow.
      return (long) Double.parseDouble(asked);
    }
    Instant now = headers.firstValue("Date").flatMap(Fetcher::date).orElseGet(Instant::now);
    return date(asked).map(then -> then.getEpochSecond() - now.getEpochSecond()).orElse(0L);
  }

  private static Optional<Instant> date(String text) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeParseException unreadable) {
      return Optional.empty();
    }
  }

  InputException failure(URI address, String reason, String remedy) {
    String route = proxies.describe(address).map(proxy -> " through " + proxy).orElse("");
    return new InputException(
        """
        cannot download %s%s: %s. To go on, do one of these:
          %s; the files fetched so far are kept
          give a local copy of the benchmark: --data DIR (Maven: -Dreproduce.data=DIR)
          use generated instances of the same sizes: --generated \
        (Maven: -Dreproduce.args=--generated)\
        """
            .formatted(address, route, reason, remedy));
  }
}
