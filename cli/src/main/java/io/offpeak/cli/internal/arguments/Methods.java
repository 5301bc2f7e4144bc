package io.offpeak.cli.internal.arguments;

import io.offpeak.core.Solver;
import io.offpeak.io.InputException;
import io.offpeak.methods.internal.Solvers;
import java.util.Iterator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The solvers by their ids. It serves an option as {@code converter} and as {@code
 * completionCandidates}; options of type {@link Solver} get the converter unasked.
 */
public final class Methods implements ITypeConverter<Solver>, Iterable<String> {
  @Override
  public Solver convert(String id) {
    try {
      return Solvers.named(id.strip());
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  @Override
  public Iterator<String> iterator() {
    return Solvers.ids().iterator();
  }
}
