package cardioid.ui.canvas;

import cardioid.model.layer.Coloring;
import cardioid.render.live.RenderStatus;
import cardioid.render.survey.Blank;
import cardioid.ui.kit.Banner;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import java.util.Arrays;

/** Says why the picture is {@link Blank}, until the next one begins. */
final class BlankNotice implements PictureView.Observer {
    private final Context context;

    /** Whether this picture has had its notice, which the user may have dismissed since. */
    private boolean told;

    BlankNotice(Context context) {
        this.context = context;
    }

    @Override
    public void statusChanged(RenderStatus status) {
        Banner banner = context.banner();
        Blank blank = status.blank();
        if (blank == null) {
            told = false;
            if (Arrays.stream(Blank.values()).map(Blank::message).anyMatch(banner.message()::equals)) {
                banner.dismiss();
            }
        } else if (!told && banner.isFree()) {
            told = true;
            banner.offer(
                    blank.message(),
                    blank == Blank.NO_ORBIT_STOPS ? new Command("Colour the Inside", this::colorInside) : null);
        }
    }

    private void colorInside() {
        context.changeColors(colors -> colors.withChoice(Coloring.typed(Blank.INSIDE_COLORING)));
    }
}
