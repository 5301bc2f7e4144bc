package io.offpeak.cli.internal.command;

import io.offpeak.cli.internal.arguments.ResultArgument;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.console.Progress;
import io.offpeak.cli.internal.wording.FrontSummary;
import io.offpeak.cli.internal.wording.Phrases;
import io.offpeak.core.Bound;
import io.offpeak.core.Bound.Proof;
import io.offpeak.core.Result;
import io.offpeak.core.Verifier;
import io.offpeak.io.internal.result.Grounds;
import io.offpeak.io.internal.result.ResultFile;
import io.offpeak.io.internal.result.ResultReader;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    sortOptions = false,
    description = {
      "Recheck a result, without any solver.",
      "It checks every schedule and cost, the order of the points, their lower bounds, the"
          + " certificates behind those, and the status. What has no certificate it"
          + " reports as a claim. It exits with 1 if a claim fails, and with 2 if the file is no result."
    },
    footer = {"%nExample:", "  offpeak verify out/result.json"})
public final class VerifyCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private ResultArgument source;

  @Option(
      names = "--strict",
      description =
          "Also exit with 1 if the status, a point's lower bound or the answer for a deadline rests"
              + " on a bound without a certificate.")
  private boolean strict;

  public VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    ResultFile file = source.read();
    Grounds grounds = ResultReader.grounds(file.result());
    try (Progress progress = Progress.start(console, "certificates")) {
      checkCertificates(grounds.believed(), progress);
    }
    print(grounds, file.method(), console.out());
    // The quotation marks show whose words these are.
    file.notes()
        .forEach(note -> console.out().println("The file notes: \"" + Console.oneLine(note) + '"'));
    Optional<String> trusted = grounds.trustedClaim();
    if (strict && trusted.isPresent()) {
      console.out().flush();
      console.note(
          "offpeak: --strict: " + trusted.get() + " rests on bounds that could not be rechecked");
      return ExitCode.FAILED;
    }
    return ExitCode.OK;
  }

  /** Each certificate is a dynamic program over all slots, so a large result is worth threads. */
  private static void checkCertificates(Result certified, Progress progress) {
    Map<Thread, Consumer<Bound>> checks = new ConcurrentHashMap<>();
    AtomicLong checked = new AtomicLong();
    certified.bounds().parallelStream()
        .forEach(
            bound -> {
              checks
                  .computeIfAbsent(
                      Thread.currentThread(),
                      thread -> Verifier.forCertificates(certified.instance()))
                  .accept(bound);
              progress.onProgress(checked.incrementAndGet(), certified.bounds().size());
            });
  }

  private void print(Grounds grounds, String method, PrintWriter out) {
    Result claimed = grounds.claimed();
    Result certified = grounds.believed();
    Optional<String> trusted = grounds.trustedClaim();
    out.println(
        source.path()
            + " is valid: "
            + (claimed.status() == certified.status()
                ? FrontSummary.headline(claimed, method)
                : FrontSummary.run(claimed, method) + "."));
    out.println(
        "Rechecked: "
            + Phrases.count(claimed.schedules().size(), "schedule")
            + " with makespan and cost, their order, and "
            + Phrases.count(certified.bounds().size(), "certificate")
            + ".");
    out.println(
        trusted
            .map(
                claim ->
                    "Not rechecked: "
                        + claim
                        + ". It is the file's claim, with no certificate behind it.")
            .orElseGet(() -> FrontSummary.proof(certified)));
    if (!claimed.bounds().isEmpty()) {
      printGrounds(claimed, certified, out);
    }
  }

  /** Puts each settled deadline down to the first kind of ground that settles it. */
  private static void printGrounds(Result claimed, Result certified, PrintWriter out) {
    out.println(
        "  Proofs that were rechecked, in integers: "
            + Phrases.count(
                FrontSummary.deadlines(claimed).filter(certified::isProven).count(), "deadline"));
    Result without = certified;
    for (Proof proof : Proof.values()) {
      Result with =
          Grounds.relyingOn(
              claimed, bound -> bound.isCertified() || bound.proof().compareTo(proof) <= 0);
      boolean isSolver = proof == Proof.SCIP || proof == Proof.CP_SAT;
      printUnchecked(
          isSolver ? proof.name().replace('_', '-') : ResultFile.word(proof), with, without, out);
      without = with;
    }
    int unchecked = claimed.bounds().size() - certified.bounds().size();
    if (unchecked > 0) {
      out.println(
          "  Taken on trust, for want of a certificate: " + Phrases.count(unchecked, "bound"));
    }
  }

  private static void printUnchecked(String ground, Result with, Result without, PrintWriter out) {
    List<Integer> deadlines =
        FrontSummary.deadlines(with)
            .filter(deadline -> with.isProven(deadline) && !without.isProven(deadline))
            .boxed()
            .toList();
    if (!deadlines.isEmpty()) {
      out.println(
          "  Claims that rest on "
              + ground
              + ", not rechecked: "
              + Phrases.count(deadlines.size(), "deadline")
              + " ("
              + Phrases.ranges(deadlines)
              + ")");
    }
  }
}
