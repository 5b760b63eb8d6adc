package cardioid.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;

/** A drop-down list that reports only what the user picks. */
public final class Chooser<T> extends JComboBox<String> {
    private final Function<T, String> title;
    private List<T> choices;
    private boolean showing;

    public Chooser(List<T> choices, Function<T, String> title, Consumer<T> onPick) {
        super(choices.stream().map(title).toArray(String[]::new));
        this.choices = choices;
        this.title = title;
        setMaximumRowCount(12);
        addActionListener(event -> {
            if (!showing && getSelectedIndex() < this.choices.size()) {
                onPick.accept(choice());
            }
        });
    }

    /** Offers others. The first is selected, until another is set. */
    public void setChoices(List<T> others) {
        choices = others;
        showing = true;
        setModel(new DefaultComboBoxModel<>(others.stream().map(title).toArray(String[]::new)));
        showing = false;
    }

    public T choice() {
        return choices.get(getSelectedIndex());
    }

    /** One that is not on offer is listed last under the title, until another is set. */
    public void setChoice(T choice, String itsTitle) {
        showing = true;
        if (getItemCount() > choices.size()) {
            removeItemAt(choices.size());
        }
        if (!choices.contains(choice)) {
            // A list tells its items apart by their text.
            addItem(itsTitle + " ");
            setSelectedIndex(choices.size());
        }
        showing = false;
        setChoice(choice);
    }

    public void setChoice(T choice) {
        int index = choices.indexOf(choice);
        if (index >= 0 && index != getSelectedIndex()) {
            showing = true;
            setSelectedIndex(index);
            showing = false;
        }
    }
}
