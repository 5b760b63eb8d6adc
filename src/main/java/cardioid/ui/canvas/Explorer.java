package cardioid.ui.canvas;

import cardioid.kernel.KernelFactory;
import cardioid.model.edit.Gesture;
import cardioid.model.edit.TypedText;
import cardioid.model.edit.ViewportModel;
import cardioid.model.layer.ColorSettings;
import cardioid.model.layer.Paint;
import cardioid.model.scene.Scene;
import cardioid.model.scene.Tuning;
import cardioid.render.live.RenderStatus;
import cardioid.ui.kit.Banner;
import cardioid.ui.kit.Command;
import cardioid.ui.kit.Context;
import cardioid.ui.kit.Controls;
import cardioid.work.Memory;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The main picture, bound to the model, with its tools. */
public final class Explorer {
    private static final String STOPPED = "Rendering stopped, so the picture is not finished.";
    private static final long MAX_CACHE_BYTES = 512L << 20;

    public final PictureView view;
    public final Pointer pointer;
    public final Navigator navigator;
    public final AxesOverlay axes;
    public final OrbitOverlay orbit;
    public final TrapTool trap;
    public final Loupe loupe;
    public final JuliaTool julia;
    public final Reveal reveal;
    public final MinibrotTool minibrots;
    public final TourPlayer tours;
    public final Command autopilot =
            Command.toggle("Autopilot", false, this::setPiloted).key("SPACE");

    private final Context context;
    private final HandsOff handsOff;
    private @Nullable Timer cycling;
    private boolean rendering;

    public Explorer(Context context, PictureView view) {
        this.view = view;
        this.context = context;
        ViewportModel model = context.model();
        view.observe(new PictureView.Observer() {
            @Override
            public void statusChanged(RenderStatus status) {
                boolean wasRendering = rendering;
                rendering = status.phase().isBusy();
                if ((status.phase() == RenderStatus.Phase.DONE || (rendering && !wasRendering))
                        && context.banner().message().equals(STOPPED)) {
                    context.banner().dismiss();
                }
            }
        });
        pointer = new Pointer(view);
        navigator = new Navigator(model, view);
        MouseNavigation.install(model, view, navigator);
        // First, since where it has something to say there is no edge to be guided to.
        view.observe(new BlankNotice(context));
        view.observe(new ResolutionNotice(context.banner()));
        view.observe(new EdgeGuide(context, view, navigator));
        axes = new AxesOverlay(view);
        orbit = new OrbitOverlay(context, view, pointer);
        trap = new TrapTool(context, view, navigator);
        loupe = new Loupe(context, view, pointer);
        julia = new JuliaTool(context, view, pointer);
        reveal = new Reveal(model, view);
        minibrots = new MinibrotTool(context, view, pointer, navigator);
        handsOff = new HandsOff(navigator);
        tours = new TourPlayer(context, view, navigator);
        showBanner(context.banner());
        model.observe(
                scene -> KernelFactory.precisionNotice(scene, view.pixelSize()),
                notice -> notice.ifPresent(context.banner()::notice));
        model.observe(
                scene -> TypedText.COLORING.faultIn(model.selection()).map(Throwable::getMessage),
                fault -> fault.ifPresent(cause -> context.banner().notice("In the colouring, " + cause + ".")));
        model.observe(Scene::viewport, moved -> {
            if (view.isShowing()) {
                context.banner().userMovedOn();
            }
        });
    }

    /** The main picture alone, which shows the model's scene and tells it what was tuned. */
    public static PictureView pictureFor(Context context) {
        PictureView view = new PictureView(context, Math.min(MAX_CACHE_BYTES, Memory.HEAP.ceiling(Memory.Use.CACHE)));
        view.setFocusable(true);
        view.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
        context.model().observe(view::show);
        view.observe(new PictureView.Observer() {
            @Override
            public void tuned(Tuning tuning) {
                context.model().acceptTuning(tuning);
            }
        });
        return Controls.named(view, "Picture");
    }

    /** The picture has no layout manager, because its insets place themselves. */
    private void showBanner(Banner banner) {
        view.add(banner);
        Runnable place = () -> {
            Dimension size = banner.getPreferredSize();
            banner.setBounds(
                    (view.getWidth() - size.width) / 2,
                    view.getHeight() - size.height - UIScale.scale(18),
                    size.width,
                    size.height);
            banner.validate();
        };
        banner.setCursor(Cursor.getDefaultCursor());
        banner.addPropertyChangeListener(Banner.MESSAGE, event -> place.run());
        Controls.onResize(view, place);
        place.run();
    }

    private void setPiloted(boolean on) {
        if (on) {
            handsOff.start(new PilotedFlight(context, view, handsOff::ended), new Gesture("Autopilot"), autopilot);
        } else {
            navigator.stop();
        }
    }

    public void setCycling(boolean on) {
        if (cycling != null) {
            cycling.stop();
            cycling = null;
        }
        if (on) {
            Gesture run = Gesture.inBackground("Cycle Palette");
            cycling = new Timer(30, event -> context.changeColors(Explorer::turnedOn, run));
            cycling.start();
        }
    }

    /** 3/1000 of a cycle every 30 ms turns the palette once in ten seconds. */
    private static ColorSettings turnedOn(ColorSettings colors) {
        return colors.with(Paint.OFFSET, Math.rint(colors.get(Paint.OFFSET) * 1000 + 3) % 1000 / 1000);
    }

    /** Stops whatever moves the view, or is about to. */
    public void stopMoving() {
        navigator.stop();
        minibrots.cancel();
        tours.cancelPreparing();
    }

    /** Stops whatever is moving or being worked out for the picture. */
    public void stop() {
        // Stopping a flight asks for its final picture, which must not be stopped too.
        boolean wasMoving = navigator.isMoving();
        stopMoving();
        reveal.stop();
        context.banner().dismiss();
        if (rendering && !wasMoving) {
            view.stopRendering();
            context.banner().offer(STOPPED, new Command("Resume", () -> view.show(context.scene())));
        }
        view.requestFocusInWindow();
    }

    public void close() {
        setCycling(false);
        stop();
    }
}
