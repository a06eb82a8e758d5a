package org.knime.core.webui.page;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.Function;
import java.util.function.Supplier;

public class Page {
    private Page() {}

    public static native RequireFromFileOrString create();

    public native Page addResources(
            Function<String, InputStream> content, String folder, boolean areStatic, Charset charset);

    public interface RequireFromFileOrString {
        RequireRelativePath fromString(InputStreamSupplier content, Charset charset);
    }

    public interface RequireRelativePath {
        Page relativePath(String path);
    }

    public interface InputStreamSupplier extends Supplier<InputStream> {}
}
