package io.offpeak.exact.internal.export;

import static io.offpeak.exact.internal.export.LpWriter.number;

import io.offpeak.exact.internal.model.LinearProgram;
import io.offpeak.exact.internal.model.LinearProgram.Row;
import io.offpeak.exact.internal.model.LinearProgram.Variable;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/** Writes free MPS with every digit of every number, and without a native library. */
public final class MpsWriter {
  private MpsWriter() {}

  /** Writes the program, and does not close the writer. */
  public static void write(LinearProgram program, Writer out) throws IOException {
    out.write("NAME offpeak\nROWS\n N cost\n");
    for (Row row : program.rows()) {
      out.write((row.sense() == LinearProgram.Sense.EQUAL ? " E " : " L ") + row.name() + "\n");
    }
    out.write("COLUMNS\n");
    writeColumns(program, out);
    out.write("RHS\n");
    for (Row row : program.rows()) {
      if (row.limit() != 0) {
        out.write(" RHS " + row.name() + " " + number(row.limit()) + "\n");
      }
    }
    out.write("BOUNDS\n");
    for (Variable variable : program.variables()) {
      if (Double.isFinite(variable.upper())) {
        out.write(" UP BOUND " + variable.name() + " " + number(variable.upper()) + "\n");
      } else if (variable.lower() < 0) {
        out.write(" FR BOUND " + variable.name() + "\n");
      }
    }
    out.write("ENDATA\n");
  }

  private static void writeColumns(LinearProgram program, Writer out) throws IOException {
    List<Variable> variables = program.variables();
    List<Row> rows = program.rows();
    // The program is stored by rows, and MPS wants it by variables. So each coefficient is an
    // entry in a linked list of its variable's.
    int entries = rows.stream().mapToInt(row -> row.variables().size()).sum();
    int[] firstEntry = new int[variables.size()];
    Arrays.fill(firstEntry, -1);
    int[] nextEntry = new int[entries];
    int[] rowOf = new int[entries];
    double[] coefficientOf = new double[entries];
    for (int index = rows.size() - 1, entry = 0; index >= 0; index--) {
      Row row = rows.get(index);
      for (int i = 0; i < row.variables().size(); i++, entry++) {
        rowOf[entry] = index;
        coefficientOf[entry] = row.coefficients().getDouble(i);
        nextEntry[entry] = firstEntry[row.variables().getInt(i)];
        firstEntry[row.variables().getInt(i)] = entry;
      }
    }
    boolean amongIntegers = false;
    for (int index = 0; index < variables.size(); index++) {
      Variable variable = variables.get(index);
      if (variable.integer() != amongIntegers) {
        amongIntegers = variable.integer();
        out.write(marker(amongIntegers));
      }
      String column = " " + variable.name() + " ";
      if (variable.cost() != 0 || firstEntry[index] < 0) {
        out.write(column + "cost " + number(variable.cost()) + "\n");
      }
      for (int entry = firstEntry[index]; entry >= 0; entry = nextEntry[entry]) {
        out.write(
            column + rows.get(rowOf[entry]).name() + " " + number(coefficientOf[entry]) + "\n");
      }
    }
    if (amongIntegers) {
      out.write(marker(false));
    }
  }

  private static String marker(boolean opening) {
    return " MARKER 'MARKER' " + (opening ? "'INTORG'\n" : "'INTEND'\n");
  }
}
