/** Auto Forecast on Apache Spark. This moves rows and records; the forecasting is the node's. */
@NullMarked
package org.almanac.spark;

import org.jspecify.annotations.NullMarked;
