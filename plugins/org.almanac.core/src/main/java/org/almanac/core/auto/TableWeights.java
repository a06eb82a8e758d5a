package org.almanac.core.auto;

import org.almanac.core.internal.Internal;

@Internal
public record TableWeights() {
    public static final TableWeights NONE = new TableWeights();
}
