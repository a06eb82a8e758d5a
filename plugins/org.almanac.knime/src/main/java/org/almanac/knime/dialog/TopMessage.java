package org.almanac.knime.dialog;

import java.util.Optional;
import org.almanac.nodes.internal.dialog.DialogState;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Says what the node will use, or why it cannot run. */
public abstract class TopMessage extends StateFollower<Optional<Message>> {
    protected TopMessage(DialogFields fields) {
        super(fields);
    }

    @Override
    final Optional<Message> from(DialogState state, NodeParametersInput input) {
        return state.notice()
                .map(notice -> new Message(
                        notice.title(), notice.text(), notice.warning() ? MessageType.WARNING : MessageType.INFO));
    }
}
