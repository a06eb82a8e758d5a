package org.almanac.nodes.internal.parts;

import java.util.Map;

/**
 * One pass over all parts. Each runs the node from its start, and takes what is settled from here.
 *
 * @param settled what was pooled or decided so far, by {@link StepNames step}
 * @param asked the step whose summary is wanted; empty in the last round, which wants the outputs
 */
record Round(Job job, Map<String, byte[]> settled, String asked) {}
