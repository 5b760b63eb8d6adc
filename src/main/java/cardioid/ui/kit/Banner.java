package cardioid.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Messages over the picture. They never take the focus or stop the user. There is one passing message, which the next
 * replaces. Above it stand the guards: messages on which the user's work depends, which nothing replaces.
 */
public final class Banner extends JPanel {
    /** The property that changes, with the preferred size, whenever something is shown or taken away. */
    public static final String MESSAGE = "message";

    private static final int NOTICE_MILLIS = 7000;
    private static final int GAP = 6;

    /** More would hide the picture. An older guard shows again when a newer one is answered. */
    private static final int MAX_GUARDS_SHOWN = 4;

    private final Timer expiry = Controls.once(NOTICE_MILLIS, this::dismiss);
    /** Oldest first. */
    private final List<MessagePlate> guards = new ArrayList<>();

    private @Nullable MessagePlate passing;
    private boolean waitsForUser;
    private boolean isHint;

    /** It has no content until there is something to say, which keeps the start quick. */
    public Banner() {
        super(null);
        setOpaque(false);
        setVisible(false);
    }

    public void notice(String message) {
        show(message, false, null);
        expiry.restart();
    }

    /** Stays until the user moves on, as an error does. */
    public void hint(String message) {
        show(message, false, null);
        waitsForUser = true;
        isHint = true;
    }

    /** The user is exploring again, so a hint or an error may now expire as a notice does. */
    public void userMovedOn() {
        if (waitsForUser) {
            waitsForUser = false;
            expiry.restart();
        }
    }

    /** Stays until it is dismissed or replaced. For an offer that the user's work depends on, see {@link #guard}. */
    public void offer(String message, @Nullable Action choice) {
        show(message, false, choice);
    }

    /** Takes a hint's place and stays beside any other message, until it is answered, closed or withdrawn. */
    public void guard(String message, @Nullable Action choice) {
        if (isHint) {
            dismiss();
        }
        guards.removeIf(guard -> guard.message.equals(message));
        guards.add(new MessagePlate(message, false, choice, () -> withdraw(message)));
        arrange();
    }

    /** Takes away the guard with this message, if there is one. */
    public void withdraw(String message) {
        if (guards.removeIf(guard -> guard.message.equals(message))) {
            arrange();
        }
    }

    public void error(String message) {
        // A message may start with a file's name, whose case must stay.
        boolean startsWithWord = message.matches("(?s)[a-z]+ [^:]*")
                || message.startsWith("cannot ")
                || message.startsWith("something ");
        show((startsWithWord ? Texts.capitalised(message) : message) + (message.endsWith(".") ? "" : "."), true, null);
    }

    /** The lowest message on show, or an empty string. */
    public String message() {
        List<MessagePlate> shown = shown();
        return shown.isEmpty() ? "" : shown.get(shown.size() - 1).message;
    }

    /** Whether a new message would cover nothing that the user still needs to read. */
    public boolean isFree() {
        return passing == null || isHint;
    }

    /** Takes away the passing message. */
    public void dismiss() {
        expiry.stop();
        if (passing != null) {
            passing = null;
            arrange();
        }
    }

    private void show(String message, boolean error, @Nullable Action choice) {
        waitsForUser = error;
        isHint = false;
        expiry.stop();
        passing = new MessagePlate(message, error, choice, this::dismiss);
        arrange();
    }

    /** From the top down. */
    private List<MessagePlate> shown() {
        return Stream.concat(
                        guards.stream().skip(Math.max(0, guards.size() - MAX_GUARDS_SHOWN)), Stream.ofNullable(passing))
                .toList();
    }

    private void arrange() {
        // Plates that stay are not removed, since the user may be pressing one of their buttons.
        List<MessagePlate> shown = shown();
        for (Component plate : getComponents()) {
            if (shown.stream().noneMatch(plate::equals)) {
                remove(plate);
            }
        }
        shown.stream().filter(plate -> plate.getParent() == null).forEach(this::add);
        setVisible(!shown.isEmpty());
        invalidate();
        firePropertyChange(MESSAGE, null, message());
        repaint();
    }

    /** The messages wrap so as to fit the picture. */
    private Dimension sizeOf(MessagePlate plate) {
        return plate.sizeWithin(
                getParent() == null ? Short.MAX_VALUE : getParent().getWidth() - UIScale.scale(2 * GAP));
    }

    @Override
    public Dimension getPreferredSize() {
        Dimension all = new Dimension();
        for (MessagePlate plate : shown()) {
            Dimension size = sizeOf(plate);
            all.width = Math.max(all.width, size.width);
            all.height += size.height + (all.height > 0 ? UIScale.scale(GAP) : 0);
        }
        return all;
    }

    @Override
    public void doLayout() {
        int top = 0;
        for (MessagePlate plate : shown()) {
            int height = sizeOf(plate).height;
            plate.setBounds(0, top, getWidth(), height);
            top += height + UIScale.scale(GAP);
        }
    }
}
