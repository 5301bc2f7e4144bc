package io.offpeak.reproduce.internal.data;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.Map;
import java.util.Optional;

/** The instances of an experiment, and what others have published about them. */
public interface Dataset {
  /**
   * Another author's result.
   *
   * @param front its points
   * @param seconds its time on that author's machine
   */
  record PublishedRun(Front front, double seconds) {}

  /** Returns whether the instances are our own stand-ins, about which nothing is published. */
  boolean isGenerated();

  Instance instance(int number);

  Optional<Front> bestKnown(int number);

  Map<Method, PublishedRun> publishedRuns(int number);

  /** Returns the SHA-256 sum of each file in use, by its path. */
  Map<String, String> sums();
}
