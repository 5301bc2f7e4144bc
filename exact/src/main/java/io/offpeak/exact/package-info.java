/** The epsilon-constraint method and its MILP models, on SCIP. */
@NullMarked
package io.offpeak.exact;

import org.jspecify.annotations.NullMarked;
