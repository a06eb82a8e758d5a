package org.almanac.knime.node;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Whether the nodes of one factory offer their view. KNIME asks the factory, and usually has one for each node; a copy
 * that is made in the classic interface shares its original's until the workflow is opened again.
 *
 * <p>KNIME's {@code ViewHideable} would be simpler. But its classic layout editor cannot be finished while a component
 * holds a node that has this interface and is no legacy view.
 */
final class ViewSwitch {
    private final Map<AlmanacNodeModel, Boolean> offered = Collections.synchronizedMap(new WeakHashMap<>());

    void set(AlmanacNodeModel model, boolean offers) {
        offered.put(model, offers);
    }

    void forget(AlmanacNodeModel model) {
        offered.remove(model);
    }

    boolean isOn() {
        return offered.containsValue(true) || offered.isEmpty();
    }
}
