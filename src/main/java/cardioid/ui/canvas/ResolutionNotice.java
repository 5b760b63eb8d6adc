package cardioid.ui.canvas;

import cardioid.ui.kit.Banner;

/** Says why the picture is blurred, when its samples do not fit the memory. */
final class ResolutionNotice implements PictureView.Observer {
    static final String MESSAGE = "Memory is short, so the window has fewer pixels. Saved pictures have them all.";

    private final Banner banner;

    ResolutionNotice(Banner banner) {
        this.banner = banner;
    }

    @Override
    public void resolutionChanged(double share) {
        if (share < 1) {
            banner.notice(MESSAGE);
        } else {
            banner.withdraw(MESSAGE);
        }
    }
}
