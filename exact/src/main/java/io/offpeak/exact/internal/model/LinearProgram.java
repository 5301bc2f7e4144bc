package io.offpeak.exact.internal.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** A mixed-integer program to be minimised, in no solver's terms. */
public final class LinearProgram {
  static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  /**
   * One unknown.
   *
   * @param name its name in an exported file
   * @param lower its least value
   * @param upper its greatest value
   * @param integer whether it must be a whole number
   * @param cost its coefficient in the objective
   */
  public record Variable(String name, double lower, double upper, boolean integer, double cost) {}

  /** How a row's sum relates to its limit. */
  public enum Sense {
    /** The sum equals the limit. */
    EQUAL,
    /** The sum does not pass the limit. */
    AT_MOST
  }

  /**
   * One constraint on a weighted sum of variables.
   *
   * @param name its name in an exported file
   * @param sense how the sum relates to the limit
   * @param limit the right-hand side
   * @param variables the indices of the variables in the sum
   * @param coefficients their weights, in the same order
   */
  public record Row(
      String name, Sense sense, double limit, IntList variables, DoubleList coefficients) {
    /** Adds a term to the sum, unless it is zero. */
    public Row add(int variable, double coefficient) {
      if (coefficient != 0) {
        variables.add(variable);
        coefficients.add(coefficient);
      }
      return this;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final DoubleList hint = new DoubleArrayList();
  private boolean prefersBranching;

  /** Advises a solver that dense cuts and restarts cost more here than they save. */
  void preferBranching() {
    prefersBranching = true;
  }

  /** Returns whether it has that advice. */
  public boolean prefersBranching() {
    return prefersBranching;
  }

  /** Adds a whole-number variable from 0 to {@code upper}, and returns its index. */
  public int integer(String name, double upper, double cost) {
    variables.add(new Variable(name, 0, upper, true, cost));
    return variables.size() - 1;
  }

  /** Adds a real variable from 0 to {@code upper}, and returns its index. */
  int fraction(String name, double upper, double cost) {
    variables.add(new Variable(name, 0, upper, false, cost));
    return variables.size() - 1;
  }

  /** Adds a real variable with no upper bound, and returns its index. */
  public int real(String name, double lower, double cost) {
    variables.add(new Variable(name, lower, UNBOUNDED, false, cost));
    return variables.size() - 1;
  }

  /** Adds a row with an empty sum, and returns it. */
  public Row row(String name, Sense sense, double limit) {
    Row row = new Row(name, sense, limit, new IntArrayList(), new DoubleArrayList());
    rows.add(row);
    return row;
  }

  /** Returns the variables, by index. */
  public List<Variable> variables() {
    return variables;
  }

  /** Returns the rows, in the order in which they were added. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns a solution to start from: empty, or one value for every variable. */
  public DoubleList hint() {
    return hint;
  }
}
