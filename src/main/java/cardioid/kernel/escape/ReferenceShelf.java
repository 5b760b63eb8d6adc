package cardioid.kernel.escape;

import cardioid.kernel.deep.Reference;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The last references that the window's renderers have used, so that saving a view need not compute its orbit again.
 * One is lent only where a new one would be just the same, so pixels still depend on the scene alone. Any thread may
 * use it.
 */
public final class ReferenceShelf {
    /** For a command, which has nobody to share with. */
    public static final ReferenceShelf NONE = new ReferenceShelf(0);

    private final int room;

    /** The latest comes first. */
    private final Deque<SoftReference<Reference>> kept = new ArrayDeque<>();

    public ReferenceShelf(int room) {
        this.room = room;
    }

    /** The lock is not held meanwhile, since starting a very deep reference takes a while. */
    Reference referenceFor(Reference.Key key) {
        for (SoftReference<Reference> each : snapshot()) {
            Reference reference = each.get();
            if (reference != null && reference.key.equals(key)) {
                return reference;
            }
        }
        return new Reference(key);
    }

    private synchronized List<SoftReference<Reference>> snapshot() {
        return List.copyOf(kept);
    }

    synchronized void put(Reference reference) {
        remove(reference);
        kept.addFirst(new SoftReference<>(reference));
        if (kept.size() > room) {
            kept.removeLast();
        }
    }

    synchronized void remove(Reference reference) {
        kept.removeIf(each -> each.refersTo(reference));
    }
}
