/** The native solvers of OR-Tools: SCIP for integer programs, and CP-SAT for intervals. */
@NullMarked
package io.offpeak.exact.internal.ortools;

import org.jspecify.annotations.NullMarked;
