package org.almanac.nodes.view;

import org.almanac.core.internal.Internal;

/** A heading, a paragraph, or a coloured notice. */
public final class Text extends Block {
    private final String type;
    private final String text;
    private final Tone tone;

    private Text(String type, String text, Tone tone) {
        this.type = type;
        this.text = text;
        this.tone = tone;
    }

    public static Text heading(String text) {
        return new Text("heading", text, Tone.PLAIN);
    }

    public static Text paragraph(String text) {
        return new Text("paragraph", text, Tone.PLAIN);
    }

    /** Small print about the block above. */
    @Internal
    public static Text note(String text) {
        return new Text("note", text, Tone.PLAIN);
    }

    public static Text notice(Tone tone, String text) {
        return new Text("notice", text, tone);
    }

    @Override
    void write(Json json) {
        json.open(type).key("text").text(text).key("tone").text(tone.name()).close();
    }
}
