package io.sideband.app.ui.kit;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import javax.swing.text.StyleContext;

/** Inter, so that the layout fits everywhere; with the system's fonts behind it for scripts that it lacks. */
final class Fonts {
    private static final Font PLAIN = load(FlatInterFont.STYLE_REGULAR, Font.PLAIN);
    private static final Font BOLD = load(FlatInterFont.STYLE_BOLD, Font.BOLD);

    private Fonts() {}

    static Font of(int style, float size) {
        return (style == Font.BOLD ? BOLD : PLAIN).deriveFont(size);
    }

    /** The public way registers the font by name, for which Java first opens every font of the system. */
    private static Font load(String file, int style) {
        try (InputStream in = FlatInterFont.class.getResourceAsStream(file)) {
            // The jar's manifest exports this package to us.
            return (Font) Class.forName("sun.font.FontUtilities")
                    .getMethod("getCompositeFontUIResource", Font.class)
                    .invoke(null, Font.createFont(Font.TRUETYPE_FONT, in));
        } catch (ReflectiveOperationException | FontFormatException | IOException unavailable) {
            FlatInterFont.installStyle(file);
            return StyleContext.getDefaultStyleContext().getFont(FlatInterFont.FAMILY, style, 1);
        }
    }
}
