package cardioid.cli;

import cardioid.color.Palettes;
import cardioid.format.Document;
import cardioid.format.text.Entry;
import cardioid.kernel.KernelFactory;
import cardioid.kernel.lanes.LaneMathSelector;
import cardioid.model.fractal.Formula;
import cardioid.model.fractal.Fractal;
import cardioid.model.scene.Scene;
import cardioid.state.StateFolder;
import java.io.PrintWriter;

/** What every command works with. */
record Surroundings(LaneMathSelector selector, StateFolder state, Terminal terminal, PrintWriter out) {

    /** The scene that the options mean. Notices about anything that was passed over go to the terminal. */
    Scene sceneOf(SceneOptions options) {
        Entry.Opened opened = options.open(Scene.home(Palettes.DEFAULT), options.size());
        Document document = options.file.document();
        if (document != null && options.file.leavesChoice()) {
            terminal.say(document.name() + " holds " + document.names() + ". Taking the first; choose with --entry.");
        }
        opened.notice().ifPresent(terminal::say);
        for (Fractal fractal : opened.scene().fractals()) {
            if (fractal instanceof Formula formula) {
                formula.text().remarks().forEach(terminal::say);
            }
        }
        KernelFactory.precisionNotice(opened.scene(), options.size()).ifPresent(terminal::say);
        return opened.scene();
    }
}
