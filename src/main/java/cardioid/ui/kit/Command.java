package cardioid.ui.kit;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.ActionEvent;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Something that the user can do, from a menu, a button or a key. */
public final class Command extends AbstractAction {
    private final String name;
    private final Consumer<Command> body;

    public Command(String name, Runnable body) {
        super(name);
        this.name = name;
        this.body = command -> body.run();
    }

    private Command(String name, boolean on, Consumer<Boolean> body) {
        super(name);
        this.name = name;
        this.body = command -> body.accept(command.isOn());
        putValue(SELECTED_KEY, on);
    }

    public static Command toggle(String name, boolean on, Consumer<Boolean> body) {
        return new Command(name, on, body);
    }

    /** As {@link KeyStroke#getKeyStroke(String)} reads it. "menu" stands for Ctrl, or for Cmd on a Mac. */
    public Command key(String stroke) {
        putValue(ACCELERATOR_KEY, parse(stroke));
        return this;
    }

    static KeyStroke parse(String stroke) {
        return KeyStroke.getKeyStroke(stroke.replace("menu", SystemInfo.isMacOS ? "meta" : "control"));
    }

    public String name() {
        return name;
    }

    /** Changes the text of its menu item. The list of keys still calls it by its name. */
    void retitle(String text) {
        putValue(NAME, text);
    }

    public Optional<String> keys() {
        return getValue(ACCELERATOR_KEY) instanceof KeyStroke stroke
                ? Optional.of(Texts.keys(stroke))
                : Optional.empty();
    }

    public boolean isToggle() {
        return getValue(SELECTED_KEY) != null;
    }

    public boolean isOn() {
        return Boolean.TRUE.equals(getValue(SELECTED_KEY));
    }

    /** Sets a toggle, as a click on it would. */
    public void turn(boolean on) {
        if (on != isOn()) {
            putValue(SELECTED_KEY, on);
            body.accept(this);
        }
    }

    /** Also answers to the key while the component has the focus. */
    public void bind(JComponent component, int condition, String stroke) {
        component.getInputMap(condition).put(parse(stroke), this);
        component.getActionMap().put(this, this);
    }

    public void run() {
        body.accept(this);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        run();
    }
}
