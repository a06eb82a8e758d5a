/** Auto Forecast on Spark, beside the command line. Spark runs only in other processes. */
@NullMarked
package org.almanac.benchmarks.spark;

import org.jspecify.annotations.NullMarked;
