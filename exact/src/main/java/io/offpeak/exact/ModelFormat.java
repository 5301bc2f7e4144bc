package io.offpeak.exact;

/** The file formats in which a model can be handed to another solver. */
public enum ModelFormat {
  /** CPLEX's LP format. */
  LP,
  /** Free MPS. */
  MPS
}
