/** Benchmarks, each of which measures the product and a peer in the same run. */
@NullMarked
package org.modetune.benchmarks;

import org.jspecify.annotations.NullMarked;
