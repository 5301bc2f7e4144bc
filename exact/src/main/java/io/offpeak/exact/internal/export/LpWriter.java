package io.offpeak.exact.internal.export;

import io.offpeak.exact.internal.model.LinearProgram;
import io.offpeak.exact.internal.model.LinearProgram.Row;
import io.offpeak.exact.internal.model.LinearProgram.Variable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** Writes CPLEX's LP format with every digit of every number, and without a native library. */
public final class LpWriter {
  /** Some readers refuse a line of more than 255 characters. */
  private static final int TERMS_PER_LINE = 4;

  private LpWriter() {}

  /** Writes the program, and does not close the writer. */
  public static void write(LinearProgram program, Writer out) throws IOException {
    List<Variable> variables = program.variables();
    // The format has no empty sum.
    String nothing = " 0 " + variables.get(0).name();
    out.write("Minimize\n cost:");
    int terms = 0;
    for (Variable variable : variables) {
      if (variable.cost() != 0) {
        out.write(term(terms++, variable.cost(), variable));
      }
    }
    out.write((terms == 0 ? nothing : "") + "\nSubject To\n");
    for (Row row : program.rows()) {
      out.write(" " + row.name() + ":" + (row.variables().isEmpty() ? nothing : ""));
      for (int i = 0; i < row.variables().size(); i++) {
        out.write(
            term(i, row.coefficients().getDouble(i), variables.get(row.variables().getInt(i))));
      }
      out.write(row.sense() == LinearProgram.Sense.EQUAL ? " = " : " <= ");
      out.write(number(row.limit()) + "\n");
    }
    out.write("Bounds\n");
    for (Variable variable : variables) {
      if (Double.isFinite(variable.upper())) {
        out.write(" 0 <= " + variable.name() + " <= " + number(variable.upper()) + "\n");
      } else if (variable.lower() < 0) {
        out.write(" " + variable.name() + " free\n");
      }
    }
    out.write("Generals\n");
    for (Variable variable : variables) {
      if (variable.integer()) {
        out.write(" " + variable.name() + "\n");
      }
    }
    out.write("End\n");
  }

  private static String term(int position, double coefficient, Variable variable) {
    return (position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "")
        + (coefficient < 0 ? " - " : " + ")
        + number(Math.abs(coefficient))
        + " "
        + variable.name();
  }

  static String number(double value) {
    return new BigDecimal(value).toPlainString();
  }
}
